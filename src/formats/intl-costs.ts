// What calls to `Intl` count towards `limits.steps`.
import { spendSteps, type FormatRun, type IntlCalls } from "./context";

/** A call costs about this many list items. */
export const STEPS_PER_CALL = 20;

/** What a call that differs from all before it costs, since it may build an object of Intl. */
export const STEPS_PER_NEW = { number: 100, other: 2000 } as const;

// Enough for every currency, or for thirty date formats. A hostile template has thousands.
const FREE_STEPS_FOR_NEW = 6e4;

/** A record that several runs can share, so that together they get no more than one would. */
export function newIntlCalls(): IntlCalls {
  return { first: "", seen: undefined, steps: 0 };
}

/** `text` tells the call from others. */
export function spendOnNewCall(
  text: string,
  kind: keyof typeof STEPS_PER_NEW,
  run: FormatRun,
): void {
  const calls = (run.calls ??= { first: text, seen: undefined, steps: STEPS_PER_NEW[kind] });
  // Most renders have one such call, and so need no Set.
  if (text === calls.first || calls.seen?.has(text)) return;
  (calls.seen ??= new Set()).add(text);
  if ((calls.steps += STEPS_PER_NEW[kind]) > FREE_STEPS_FOR_NEW) {
    spendSteps(run, STEPS_PER_NEW.other);
  }
}

/** Tells a call from others. Most have one argument, and joining a list takes five times as long. */
export function callKey(name: string, args: readonly string[]): string {
  return name + (args.length === 1 ? args[0]! : args.join());
}
