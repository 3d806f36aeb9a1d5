import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { CHECKOUT } from "./install.js";
import { namesIn, project } from "./project.js";

function lint(tool: string, ...args: string[]) {
  return project(".").attempt(
    join(CHECKOUT, "node_modules/.bin", tool),
    inject("tarball"),
    ...args,
  );
}

test("publint finds nothing", () => {
  expect(lint("publint", "--strict")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("All good"),
  });
});

test("attw finds nothing in any entry, under any module resolution", () => {
  // It does not expand the wildcard in `exports` by itself.
  const entries = ["runtime", ...["spec", "src/adapters", "src/plugins"].flatMap(namesIn)];
  const result = lint("attw", "--include-entrypoints", ...entries);
  expect(result).toMatchObject({ status: 0, stdout: expect.stringContaining("denselex/tiny") });
});
