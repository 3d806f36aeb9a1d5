import { expect, test } from "vitest";
import { folder } from "./harness.js";

test("prints DOT for the whole spec, or for one kind", async () => {
  const { denselex } = folder();
  const whole = await denselex(["graph", "tiny"]);
  expect(whole.stdout).toMatch(/^digraph .*Number/s);
  expect(whole.stdout).toContain("Ident");
  const { stdout } = await denselex(["graph", "tiny", "--rule", "Number"]);
  expect(stdout).toContain("Number");
  expect(stdout).not.toContain("Ident");
});

test("prints SVG in which a kind's name stays text", async () => {
  const { denselex } = folder({ "x.lex": 'token "</svg><script>" = "a"' });
  const { status, stdout } = await denselex(["graph", "./x.lex", "--format", "svg"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/<svg .*&lt;\/svg&gt;&lt;script&gt;.*<\/svg>/s);
  expect(stdout).not.toContain("<script");
});
