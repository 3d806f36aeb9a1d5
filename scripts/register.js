// Lets Node run the TypeScript in scripts/: `ts-node --esm` does not work on Node 20.
import { register } from "node:module";

register("ts-node/esm", import.meta.url);
register("./resolve-runtime.js", import.meta.url);
