/** Builds and runs the re2c and flex lexers of native/, where those tools are installed. */

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { AnyColumns } from "../agreement.js";
import { askCommand } from "../corpus.js";
import type { Settings } from "../settings.js";

/** Where this module is staged: a temporary folder. */
const SCRATCH = fileURLToPath(new URL(".", import.meta.url));

const GENERATORS = [
  { name: "re2c", extension: "re", flags: ["--no-debug-info"] },
  { name: "flex", extension: "l", flags: ["-Cf", "-8"] },
];

export interface Native {
  name: string;
  /** A kind's name, by number. */
  names: string[];
  columns(input: Buffer): AnyColumns;
  /** Gives a function that times one warm pass over `input`, inside the program. */
  sampler(input: Buffer): () => number;
}

function open(name: string, program: string, best: boolean): Native {
  const [input, output] = [`${program}.in`, `${program}.out`];
  return {
    name,
    names: execFileSync(program, ["names"], { encoding: "utf8" }).trim().split("\n"),
    columns(bytes) {
      writeFileSync(input, bytes);
      execFileSync(program, ["tokens", input, output]);
      const { buffer } = new Uint8Array(readFileSync(output));
      const count = buffer.byteLength / 9;
      return {
        starts: new Uint32Array(buffer, 0, count),
        ends: new Uint32Array(buffer, 4 * count, count),
        kinds: new Uint8Array(buffer, 8 * count, count),
      };
    },
    sampler(bytes) {
      writeFileSync(input, bytes);
      return () =>
        Number(execFileSync(program, [best ? "best" : "time", input], { encoding: "utf8" }));
    },
  };
}

export function buildNatives(
  language: string,
  { root, best }: Settings,
  notes: string[],
): Native[] {
  const folder = join(root, "scripts/bench/rivals/native");
  const compiler = askCommand("g++", "-dumpfullversion");
  return GENERATORS.flatMap(({ name, extension, flags }) => {
    const version = askCommand(name, "--version");
    if (!version || !compiler) {
      notes.push(`Left out: ${name}, since ${version ? "g++" : "it"} is not installed.`);
      return [];
    }
    const program = join(SCRATCH, `${language}-${name}`);
    execFileSync(name, [...flags, "-o", `${program}.cc`, join(folder, `${language}.${extension}`)]);
    execFileSync("g++", ["-O3", "-I", folder, "-o", program, `${program}.cc`]);
    notes.push(`${version} was built with \`g++ -O3\` (${compiler}).`);
    return [open(name, program, best)];
  });
}
