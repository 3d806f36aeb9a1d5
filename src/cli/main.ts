#!/usr/bin/env node
/** The `denselex` command: the one place that ties it to this process. */

import { run } from "./program.js";

// A failed write is reported to its own callback; without a listener it would also be thrown.
process.stdout.on("error", () => {});
process.stderr.on("error", () => {});

process.exitCode = await run(process.argv.slice(2), process);
