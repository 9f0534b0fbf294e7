// A formatter's function, bound to the engine. Core has none of these, so each feature hands this in.
import { anyOf } from "../../base/suggest";
import {
  invalidFormat,
  spendSteps,
  type Apply,
  type ArgumentReader,
  type BuiltIn,
  type DriverName,
  type FormatRows,
  type FormatRun,
} from "../context";
import { callKey, spendOnNewCall, STEPS_PER_CALL } from "../intl-costs";
import { textArguments, type CallStep } from "../step";
import { vetItem } from "../strict";
import { formatterRow, kindTaken, type FormatterRow } from "./table";

/** The name of the driver that brings a value to this row's function. */
export function driverOf({ takes, readsItself }: FormatterRow): DriverName {
  if (readsItself || takes === "list" || takes === "any") return "onValue";
  return (
    { text: "onText", number: "onNumbers", date: "onDates", duration: "onDurations" } as const
  )[takes];
}

/** Refuses an argument that is none of the words that it may be. */
export function requireWords(row: FormatterRow, args: readonly string[]): void {
  for (const [index, argument] of args.entries()) {
    const words = row.args[index];
    if (typeof words !== "object" || words.includes(argument)) continue;
    if (row.feature !== "intl") invalidFormat(argument, `is none of ${words.join(", ")}`);
    invalidFormat(argument, `is refused by Intl, which takes ${anyOf([...words].sort())}`);
  }
}

/** A formatter for numbers, dates or durations may build an object of Intl, unless it only computes. `key` tells the call from others. */
export function spendOnFormatter(row: FormatterRow, key: string, run: FormatRun): void {
  const [first] = row.args;
  const takes = (!row.readsItself || first === "currency" || first === "zone") && kindTaken(row);
  if (takes) spendOnNewCall(key, takes === "number" ? "number" : "other", run);
}

export function bindFunction(
  call: CallStep,
  read: ArgumentReader,
  rows: FormatRows,
): Apply<FormatRun> {
  const row = call.row ?? formatterRow(call.name)!;
  const own = rows.formatters![row.goesBy ?? call.name]!;
  const isFixed = !!textArguments(call);
  // A wrong word counts only once a value meets it.
  const checked: BuiltIn = (args, run) => (requireWords(row, args), own(args, run));
  const hasWords = call.args.some((_, index) => typeof row.args[index] === "object");
  function argumentsIn(run: FormatRun): readonly string[] {
    const args = read(run);
    spendOnFormatter(row, isFixed ? call.text : callKey(call.name, args), run);
    return args;
  }
  function vet(item: unknown, known: unknown, run: FormatRun): void {
    spendSteps(run, STEPS_PER_CALL);
    if (run.settings.strict) vetItem(kindTaken(row)!, item, known, run);
  }
  return rows[driverOf(row)]!(hasWords ? checked : own, argumentsIn, vet);
}
