import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { GRACE_MS, JobRunner, TIME_LIMIT_MS } from "../../src/playground/page/job-runner.js";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function setUp() {
  const workers = [];
  const answers: unknown[] = [];
  const runner = new JobRunner("compile", () => {
    const worker = {
      inputs: [],
      terminate: vi.fn(),
      postMessage: ({ input }) => worker.inputs.push(input),
      answer: () => worker.onmessage?.({ data: { output: worker.inputs.at(-1) } }),
    };
    workers.push(worker);
    return worker;
  });
  const run = (input: string) => runner.run(input, (outcome) => answers.push(outcome));
  return { runner, run, workers, answers };
}

test("only the latest request is answered, and a worker that keeps up is kept", () => {
  const { run, workers, answers } = setUp();
  ["a", "b", "c"].forEach(run);
  workers[0].answer();
  workers[0].answer();
  vi.runAllTimers();
  expect(workers.map(({ inputs }) => inputs)).toEqual([["a", "c"]]);
  expect(answers).toEqual([{ output: "c" }]);
  expect(workers[0].terminate).not.toHaveBeenCalled();
});

test("a worker that holds up a newer request is replaced, though typing goes on", () => {
  const { run, workers, answers } = setUp();
  for (const input of ["stuck", "a", "b"]) {
    run(input);
    vi.advanceTimersByTime(GRACE_MS / 2);
  }
  expect(workers[0].terminate).toHaveBeenCalled();
  workers.forEach((worker) => worker.answer());
  expect(answers).toEqual([{ output: "b" }]);
});

test("a job that never ends, or whose worker fails, is reported, and the next one runs", () => {
  const { run, workers, answers } = setUp();
  run("stuck");
  vi.advanceTimersByTime(TIME_LIMIT_MS);
  run("lost");
  workers[1].onerror();
  run("fine");
  workers[2].answer();
  expect(answers).toEqual([
    { failure: "it was stopped after 20 seconds" },
    { failure: expect.stringContaining("worker failed") },
    { output: "fine" },
  ]);
});

test("a cancelled request is not answered", () => {
  const { runner, run, workers, answers } = setUp();
  run("a");
  runner.cancel();
  workers[0].answer();
  expect(answers).toEqual([]);
});
