/** What `npm start` runs. Outside this repository, import from "denselex/tiny" or your own module. */

import { readFileSync } from "node:fs";
import { Lex } from "../src/generated/tiny.js";

const source = readFileSync(new URL("sample.tiny", import.meta.url), "utf8");
console.log(source);
console.table(Lex(source, { file: "sample.tiny" }));
