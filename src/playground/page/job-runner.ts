/**
 * Runs one kind of job in a worker. Only the latest request is answered, and a worker that holds
 * it up, or never answers, is replaced.
 */

import type { JobInput, JobOutput, JobReply, JobRequest, Jobs } from "../protocol.js";

/** How long a job that nobody wants may go on. A new worker takes about as long to warm up. */
export const GRACE_MS = 500;
export const TIME_LIMIT_MS = 20_000;

export type Outcome<J extends keyof Jobs> = { output: JobOutput<J> } | { failure: string };

interface Request<J extends keyof Jobs> {
  input: JobInput<J>;
  done(outcome: Outcome<J>): void;
}

export class JobRunner<J extends keyof Jobs> {
  private worker: Worker | undefined;
  private running: Request<J> | undefined;
  private wanted: Request<J> | undefined;
  private deadline: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly job: J,
    private readonly spawn = (): Worker => new Worker("worker.js", { type: "module" }),
  ) {}

  run(input: JobInput<J>, done: (outcome: Outcome<J>) => void): void {
    this.cancel();
    this.wanted = { input, done };
    if (!this.running) this.start(this.wanted);
  }

  /** No earlier request is answered after this. */
  cancel(): void {
    if (this.running && this.running === this.wanted) this.allow(GRACE_MS);
    this.wanted = undefined;
  }

  private start(request: Request<J>): void {
    this.running = request;
    this.worker ??= this.connect(this.spawn());
    this.worker.postMessage({ job: this.job, input: request.input } satisfies JobRequest);
    this.allow(TIME_LIMIT_MS);
  }

  private connect(worker: Worker): Worker {
    worker.onmessage = ({ data }: MessageEvent<JobReply>) => this.finish(data as Outcome<J>);
    worker.onerror = () =>
      this.giveUp("its worker failed; is `denselex playground` still running?");
    return worker;
  }

  private allow(milliseconds: number): void {
    clearTimeout(this.deadline);
    const failure = `it was stopped after ${TIME_LIMIT_MS / 1000} seconds`;
    this.deadline = setTimeout(() => this.giveUp(failure), milliseconds);
  }

  private giveUp(failure: string): void {
    if (this.worker) this.worker.onmessage = this.worker.onerror = null;
    this.worker?.terminate();
    this.worker = undefined;
    this.finish({ failure });
  }

  private finish(outcome: Outcome<J>): void {
    const { running, wanted } = this;
    clearTimeout(this.deadline);
    this.running = undefined;
    if (wanted === running) wanted?.done(outcome);
    else if (wanted && running) this.start(wanted);
  }
}
