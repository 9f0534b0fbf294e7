// What a placeholder's format says about the text that it writes.
import { isCall, unknownFormat } from "../formats/chain";
import { chainOf } from "../formats/chain-formatting";
import { isUsersFormatter } from "../formats/formatters";
import { patternOf, type Pattern } from "../formats/pattern";
import { traitsOf } from "../formats/pattern-traits";
import type { Settings } from "../options/settings";
import type { Field } from "../render/field";
import type { Call } from "../syntax/scanner";

export interface FieldFormat {
  /** The .NET format that makes the field a number or a date. */
  readonly pattern: Pattern | undefined;
  /** A first step that turns the value into what the pattern shows: `epoch`, `duration` or `zone`. */
  readonly conversion: Call | undefined;
  /** The other calls. */
  readonly calls: readonly Call[];
  /** Whether formatting a reading must give its text back. Not so after `replace`, Intl or a user's code. */
  readonly isCheckable: boolean;
  readonly hasDefault: boolean;
  readonly changesCase: boolean;
  /** The last call, if it is `left`, `right` or `center`. */
  readonly padding: Call | undefined;
}

const CASINGS = ["upper", "lower", "capitalize", "title"];
const CONVERSIONS = ["epoch", "duration", "zone"];
const PADDINGS = ["left", "right", "center"];
const OTHER_CHECKABLE = ["trim", "default", "truncate", "like", "match"];

export function describeFormat(field: Field, settings: Settings): FieldFormat {
  const { steps, hasDefault } = chainOf(field, settings);
  const [first, second] = steps;
  const converts =
    first &&
    isCall(first) &&
    CONVERSIONS.includes(first.name) &&
    !isUsersFormatter(first.name, settings);
  const conversion = converts && (!second || !isCall(second)) ? first : undefined;
  const calls = steps.filter(isCall).filter((call) => call !== conversion);
  const patterns = steps.filter((step): step is Pattern => !isCall(step));
  const word = patterns.find((pattern) => pattern.word);
  if (word && !settings.customFormat) throw unknownFormat(word, settings);
  const isCheckable =
    !word &&
    calls.every(
      ({ name }) =>
        [...CASINGS, ...PADDINGS, ...OTHER_CHECKABLE].includes(name) &&
        !isUsersFormatter(name, settings),
    );
  const last = calls.at(-1);
  const usual = conversion && patternOf(conversion.name === "duration" ? "c" : "G");
  const pattern = field.isCount ? patternOf("N") : (patterns[0] ?? usual);
  const traits = pattern && traitsOf(pattern);
  return {
    pattern: isCheckable && (traits?.showsDate || traits?.showsNumber) ? pattern : undefined,
    conversion: isCheckable ? conversion : undefined,
    calls,
    isCheckable,
    hasDefault,
    changesCase: calls.some(({ name }) => CASINGS.includes(name)),
    padding:
      last && PADDINGS.includes(last.name) && !isUsersFormatter(last.name, settings)
        ? last
        : undefined,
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
