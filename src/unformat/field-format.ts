// What a placeholder's format says about the text that it writes.
import { unknownFormat } from "../formats/chain";
import { formatterRow } from "../formats/formatters/table";
import { patternOf, type Pattern } from "../formats/pattern";
import { isCall, textArguments, type CallStep } from "../formats/step";
import type { Field, Settings } from "../render/types";
import { refuse } from "./refuse";
import { STEP_GUESSES } from "./step-guesses";

/** A call in a template that can be read back, which has no placeholder among its arguments. */
export interface TextCall extends CallStep {
  readonly args: readonly string[];
}

export interface FieldFormat {
  /** The .NET format that makes the field a number or a date. */
  readonly pattern: Pattern | undefined;
  /** A first step that turns the value into what the pattern shows: `epoch`, `duration` or `zone`. */
  readonly conversion: TextCall | undefined;
  /** The formatter that writes the value and can be read back, as `money` can. */
  readonly writer: TextCall | undefined;
  /** The other calls. */
  readonly calls: readonly TextCall[];
  /** Whether formatting a reading must give its text back. Not so after `replace`, Intl or a user's code. */
  readonly isCheckable: boolean;
  readonly hasDefault: boolean;
  readonly changesCase: boolean;
  /** Whether a call says where the text ends. */
  readonly isBounded: boolean;
  /** The last call, if it is `left`, `right` or `center`. */
  readonly padding: TextCall | undefined;
}

export function describeFormat({ format }: Field, settings: Settings): FieldFormat {
  const { steps, hasDefault = false } = format.chain;
  const all = steps
    .filter(isCall)
    .map((call): TextCall => ({ ...call, args: textArguments(call) ?? [] }));
  const [first, second] = steps;
  const converts = first && isCall(first) && first.row?.effect === "converts";
  // A `customFormat` may have its own meaning for these names.
  const recent = settings.customFormat ? [] : all.filter(({ row }) => row?.defers ?? row?.goesBy);
  const writer = recent.find(({ name }) => name in STEP_GUESSES);
  const isWritten = !second || !isCall(second) || all[1] === writer;
  const conversion = converts && isWritten ? all[0] : undefined;
  const calls = all.filter((call) => call !== conversion && call !== writer);
  const patterns = steps.filter((step): step is Pattern => !isCall(step));
  const word = patterns.find((pattern) => pattern.word);
  if (word && !settings.customFormat) throw unknownFormat(word, settings);
  const isCheckable = !word && calls.every(({ row }) => row?.effect && row.effect !== "converts");
  const refused = recent.find((call) => call !== writer || !isCheckable || patterns.length);
  if (refused) {
    refuse(
      `${refused.name} ${refused === writer ? "cannot be read back beside these steps" : "cannot be undone"}`,
    );
  }
  const last = calls.at(-1);
  const usual = writer
    ? undefined
    : conversion && patternOf(conversion.row!.gives === "duration" ? "c" : "G");
  const pattern = format.bare === "count" ? patternOf("N") : (patterns[0] ?? usual);
  // A user's formatter of one of these names is taken to do the like.
  const effects = calls.map(({ name }) => formatterRow(name)?.effect);
  return {
    pattern: isCheckable && (pattern?.showsDate || pattern?.showsNumber) ? pattern : undefined,
    conversion: isCheckable ? conversion : undefined,
    writer,
    calls,
    isCheckable,
    hasDefault,
    changesCase: effects.includes("cases"),
    isBounded: effects.includes("pads") || effects.includes("bounds"),
    padding: last?.row?.effect === "pads" ? last : undefined,
  };
}

function strip(text: string, fill: string, atStart: boolean, atEnd: boolean): string {
  let start = 0;
  let end = text.length;
  while (atStart && start < end && fill.includes(text[start]!)) start++;
  while (atEnd && start < end && fill.includes(text[end - 1]!)) end--;
  return text.slice(start, end);
}

/** What the text may have been before it was padded, likeliest first. */
export function unpad(text: string, alignment: number, { padding }: FieldFormat): string[] {
  const inner =
    text.length === Math.abs(alignment) ? strip(text, " ", alignment > 0, alignment < 0) : text;
  const core = padding
    ? strip(inner, ` ${padding.args[1] ?? ""}`, padding.name !== "left", padding.name !== "right")
    : inner;
  return core === text ? [text] : [core, inner, text];
}
