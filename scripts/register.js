// Lets Node run the TypeScript in scripts/: `ts-node --esm` does not work on Node 20.
import { register } from "node:module";
import { argv } from "node:process";
import { isMainThread } from "node:worker_threads";
import ensureUnicodeTables, { WRITER } from "./ensure-unicode.js";

if (isMainThread && argv[1] !== WRITER) ensureUnicodeTables();

register("ts-node/esm", import.meta.url);
register("./resolve-runtime.js", import.meta.url);
