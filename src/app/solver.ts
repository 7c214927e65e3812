/** The page's side of the worker. */
import type { Reply, Request } from "./messages.js";

/** The bundled worker.ts, filled in by the build. */
declare const WORKER_SCRIPT: string;

const url = URL.createObjectURL(new Blob([WORKER_SCRIPT], { type: "text/javascript" }));
let worker: Worker | undefined;
let isBusy = false;

/** A worker cannot be interrupted, only ended. */
export function cancel(): void {
  if (!isBusy) return;
  worker?.terminate();
  worker = undefined;
  isBusy = false;
}

/** Ends the request before, if that is still running. */
export function ask(request: Request, onReply: (reply: Reply) => void): void {
  cancel();
  worker ??= new Worker(url);
  isBusy = true;
  worker.onmessage = ({ data }: MessageEvent<Reply>): void => {
    isBusy = "activity" in data;
    onReply(data);
  };
  worker.onerror = ({ message }): void => {
    cancel();
    onReply({
      outcome: {
        readings: {},
        notes: [],
        failure: { message: `the solver stopped: ${message ?? "it may be out of memory"}` },
      },
    });
  };
  worker.postMessage(request);
}
