/** Python against the tokenize module of 3.11. A file is valid if Python's parser accepts it. */

import { Lex } from "../../../src/generated/python.js";
import { Missing, type Check } from "../check.js";
import { findFiles } from "../corpus.js";
import { driverPath, outputOf, runDriver } from "../driver.js";

const PYTHON = process.env.PYTHON ?? "python3";
const ADVICE = "Install Python 3.11 as python3, or name it in the variable PYTHON.";

export const check: Check = {
  reference: "Python 3.11's tokenize",
  samples(directory) {
    // Later versions cut an f-string into several tokens.
    const version = outputOf(PYTHON, ["--version"], ADVICE);
    if (!version.startsWith("Python 3.11.")) throw new Missing(`Found ${version}. ${ADVICE}`);
    const findLibrary = "import sysconfig; print(sysconfig.get_path('stdlib'))";
    directory ??= outputOf(PYTHON, ["-c", findLibrary], ADVICE);
    const files = findFiles(directory, /\.py$/, "site-packages", "crashers");
    return runDriver(PYTHON, [driverPath("python_tokens.py")], files);
  },
  tokens: (input) => Lex(input, { recover: true, keep: ["Comment"] }),
};
