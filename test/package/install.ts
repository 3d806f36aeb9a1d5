/**
 * Once for all the package's tests: copies the work tree to a git repository outside the checkout,
 * packs it, and installs the tarball in two empty projects.
 */

import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { TestProject } from "vitest/node";

declare module "vitest" {
  interface ProvidedContext {
    /** Holds `repository`, `bare` (only denselex is installed) and `peered` (bundlers are too). */
    workshop: string;
    tarball: string;
  }
}

export const CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));

function exec(cwd: string, command: string, ...args: string[]) {
  return execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });
}

export function installInto(project: string, source: string) {
  fs.mkdirSync(project);
  fs.writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  exec(project, "npm", "install", "--prefer-offline", "--no-audit", source);
}

function link(name: string, project: string) {
  fs.mkdirSync(dirname(join(project, name)), { recursive: true });
  fs.symlinkSync(join(CHECKOUT, name), join(project, name), "junction");
}

function commitWorkTree(repository: string) {
  const files = exec(CHECKOUT, "git", "ls-files", "-z", "-co", "--exclude-standard").split("\0");
  for (const file of files.filter((file) => file && fs.existsSync(join(CHECKOUT, file)))) {
    fs.cpSync(join(CHECKOUT, file), join(repository, file));
  }
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  exec(repository, "git", "init");
  exec(repository, "git", "add", ".");
  exec(repository, "git", ...identity, "commit", "--no-gpg-sign", "-m", "The work tree");
}

export default function setUp({ provide }: TestProject) {
  const workshop = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "denselex-package-")));
  const repository = join(workshop, "repository");
  commitWorkTree(repository);

  link("node_modules", repository);
  exec(repository, "npm", "pack", "--pack-destination", workshop);
  const tarball = fs.readdirSync(workshop).find((file) => file.endsWith(".tgz"))!;
  for (const name of ["bare", "peered"]) installInto(join(workshop, name), join(workshop, tarball));

  const manifest = JSON.parse(fs.readFileSync(join(CHECKOUT, "package.json"), "utf8"));
  for (const peer of [...Object.keys(manifest.peerDependencies), "@types/node"]) {
    link(`node_modules/${peer}`, join(workshop, "peered"));
  }

  provide("workshop", workshop);
  provide("tarball", join(workshop, tarball));
  return () => fs.rmSync(workshop, { recursive: true, force: true });
}
