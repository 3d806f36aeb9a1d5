import { renameSync, rmSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { BROKEN, folder, Screen, WORDS } from "./harness.js";

test("--watch outlives a broken spec, saves by renaming and a replaced folder", async () => {
  const { denselex, path, read, write } = folder({ "spec/words.lex": BROKEN });
  const stop = new AbortController();
  onTestFinished(() => stop.abort());
  const stderr = new Screen();
  const args = ["build", "./spec/words.lex", "--watch", "--out", "./out"];
  const running = denselex(args, { stderr, signal: stop.signal });

  async function sees(message: string) {
    await vi.waitFor(() => expect(stderr.text).toContain(message), { timeout: 60_000 });
    stderr.text = "";
  }
  function saveByRenaming(text: string) {
    write("spec/draft", text);
    renameSync(path("spec/draft"), path("spec/words.lex"));
  }

  await sees("words.lex:2:15: error");
  saveByRenaming(`${WORDS}token First = "1"`);
  await sees("wrote");
  saveByRenaming(BROKEN);
  await sees("words.lex:2:15: error");
  expect(read("out/words.ts")).toContain('"First"');

  rmSync(path("spec"), { recursive: true });
  await sees("no such file");
  write("spec/words.lex", `${WORDS}token Second = "2"`);
  await sees("wrote");
  expect(read("out/words.ts")).toContain('"Second"');

  stop.abort();
  expect((await running).status).toBe(0);
});
