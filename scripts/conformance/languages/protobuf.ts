/** Protocol Buffers against io::Tokenizer, the tokenizer of protoc, in bytes. */

import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { Lex } from "../../../src/generated/protobuf.js";
import type { Check } from "../check.js";
import { CACHE, cachedPackage, findFiles } from "../corpus.js";
import { driverPath, outputOf, runDriver } from "../driver.js";

function buildDriver(): string {
  mkdirSync(CACHE, { recursive: true });
  const program = join(CACHE, "protobuf-tokenizer");
  outputOf(
    "g++",
    ["-O1", "-o", program, driverPath("tokenizer.cc"), "-lprotobuf"],
    "Install g++ and protobuf's C++ library (Debian: g++ libprotobuf-dev).",
  );
  return program;
}

export const check: Check = {
  reference: "protoc's io::Tokenizer",
  samples: (directory = cachedPackage("google-proto-files")) =>
    runDriver(buildDriver(), [], findFiles(directory, /\.proto$/)),
  tokens: (input) => Lex(input, { recover: true }),
};
