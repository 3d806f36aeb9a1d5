/** Runs the command in this process, on files in a folder that lasts for one test. */

import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, sep } from "node:path";
import { Readable, Writable } from "node:stream";
import { onTestFinished } from "vitest";
import { run } from "../../src/cli/program.js";
import type { Terminal } from "../../src/cli/terminal.js";

export const WORDS = "skip Space = /[ \\t\\r\\n]+/\ntoken Word = /[a-zé€]+/\n";
export const BROKEN = 'token Word = "a"\ntoken Other = missing\n';

/** Collects what is written to it. */
export class Screen extends Writable {
  text = "";
  constructor(readonly isTTY = false) {
    super({ decodeStrings: false });
  }
  override _write(chunk: string, _: unknown, done: () => void) {
    this.text += chunk;
    done();
  }
}

export function folder(files: Record<string, string | Uint8Array> = {}) {
  const root = mkdtempSync(join(tmpdir(), "denselex-"));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (name: string) => join(root, name);
  const write = (name: string, content: string | Uint8Array) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);

  /** An argument that starts with `./` is a path in the folder, and is shown as such. */
  async function denselex(args: string[], terminal: Partial<Terminal> = {}) {
    const io = { stdin: bytes(), stdout: new Screen(), stderr: new Screen(), env: {}, ...terminal };
    const located = args.map((arg) => (arg.startsWith("./") ? path(arg) : arg));
    const status = await run(located, io);
    const shown = (screen: Writable) => ((screen as Screen).text ?? "").replaceAll(root + sep, "");
    return { status, stdout: shown(io.stdout), stderr: shown(io.stderr) };
  }
  return { root, path, write, denselex, read: (name: string) => readFileSync(path(name), "utf8") };
}

export function bytes(...chunks: (string | Uint8Array)[]) {
  return Readable.from(chunks.map((chunk) => Buffer.from(chunk)));
}
