/** Go's own scanner, which is the reference for Go and a stand-in for Jule. */

import { join } from "node:path";
import type { Mark, Sample } from "./check.js";
import { driverPath, outputOf, runDriver } from "./driver.js";

const ADVICE = "Install Go (Debian: golang-go).";

export function goLibrary(): string {
  return join(outputOf("go", ["env", "GOROOT"], ADVICE), "src");
}

export function scanWithGo(files: string[], ...flags: string[]): AsyncIterable<Sample> {
  outputOf("go", ["version"], ADVICE);
  return runDriver("go", ["run", driverPath("scanner.go"), ...flags], files);
}

/** Go's versions disagree on whether a semicolon comes before a comment, so comments go last. */
export function commentsLast(marks: Mark[]): Mark[] {
  const comments = marks.filter((mark) => mark.kind === "Comment");
  return marks.filter((mark) => mark.kind !== "Comment").concat(comments);
}
