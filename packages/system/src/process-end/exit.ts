import { isHgkits, marked } from "./mark.ts";
import * as signalExit from "./signal-exit.ts";

const callbacks = new Set<() => void>();
/** One listener serves them all, since Node warns at ten. */
const callAll = marked(() => {
  for (const callback of callbacks) callback();
});

/** Calls back at exit, unless the function that it gives is called first. It catches no signal. */
export function atExit(callback: () => void): () => void {
  if (callbacks.size === 0) process.on("exit", callAll);
  callbacks.add(callback);
  return () => {
    if (callbacks.delete(callback) && callbacks.size === 0) process.off("exit", callAll);
  };
}

/** Calls back at exit, after all of the program's own exit listeners, which may need the locks. */
export class ExitListener {
  isListening = false;

  constructor(readonly afterTheProgram: () => void) {}

  /** Starts listening, or moves to the end of the line. */
  start(): void {
    if (!this.isListening) process.on("uncaughtExceptionMonitor", this.#goLast);
    this.isListening = true;
    this.#goLast();
  }

  stop(): void {
    this.isListening = false;
    process.off("exit", this.#onExit);
    process.off("uncaughtExceptionMonitor", this.#goLast);
  }

  readonly #goLast = () => {
    // These aren't chained, since VS Code has put its own calls there, which return nothing.
    process.off("exit", this.#onExit);
    process.on("exit", this.#onExit);
  };

  readonly #onExit = marked((code: number): void => {
    const listeners = process.rawListeners("exit");
    const later = listeners.slice(listeners.indexOf(this.#onExit) + 1);
    // The program added these just before it called `process.exit`. Nothing runs after them, so we
    // call them in Node's place, and end the process as Node would have.
    const takesOver = !later.every(isHgkits);
    try {
      for (const listener of takesOver ? later : []) {
        process.off("exit", listener as () => void);
        listener.call(process, code);
      }
      signalExit.runCallbacks(Number(process.exitCode ?? code), null);
    } finally {
      this.afterTheProgram();
    }
    if (takesOver) process.exit();
  });
}
