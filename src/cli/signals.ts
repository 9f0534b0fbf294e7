// Ctrl+C and its like, held back while a file is being written.
import { setImmediate } from "node:timers/promises";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** How long work may go on before a signal gets its turn. */
const PATIENCE = 50;

let nextTurn: number | undefined;

/** Node runs a handler only between tasks, and a file is written within one. The handler then lets the signal end the process. */
export function holdSignals(): void {
  if (nextTurn !== undefined) return;
  nextTurn = Date.now() + PATIENCE;
  for (const signal of SIGNALS) process.once(signal, () => process.kill(process.pid, signal));
}

/** For a loop that writes many files. */
export function isSignalsTurn(): boolean {
  return nextTurn !== undefined && Date.now() >= nextTurn;
}

export async function letSignalsIn(): Promise<void> {
  if (nextTurn === undefined) return;
  // The first wait may end before the loop has looked for signals.
  await setImmediate();
  await setImmediate();
  nextTurn = Date.now() + PATIENCE;
}
