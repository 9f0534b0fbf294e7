// Patterns that were meant as something else, whatever the kind of their value.
import type { Delimiters } from "../parse/scanner";
import type { FormatRules } from "./context";
import { formatterRow } from "./formatters/table";
import { patternOf, searchedPart, type Pattern } from "./pattern";

/** The formatter that a step spells in another letter case, as `Upper` does. */
export function miscasedIn(step: string, { formatterNames }: FormatRules): string | undefined {
  const name = /^ *([a-z]{2,}) *([(|]|$)/i.exec(step)?.[1];
  if (!name || formatterNames.includes(name) || formatterRow(name)) return undefined;
  const lower = name.toLowerCase();
  return (
    formatterNames.find((each) => each.toLowerCase() === lower) ?? (formatterRow(lower) && lower)
  );
}

/** Why a pattern that holds such a step does not do what it says. */
export function describeMiscased({ unquoted }: Pattern, rules: FormatRules): string | undefined {
  const steps = searchedPart(unquoted).split("|");
  const meant = steps.map((step) => miscasedIn(step, rules)).find(Boolean);
  return (
    meant && `is read as a .NET pattern, and text ignores those; for the formatter, write ${meant}`
  );
}

/** The inside of a pattern that is all in quotes, as Liquid and spreadsheets have theirs. */
export function withoutQuotes(step: string): string | undefined {
  return /^ *(["'])([^"'\\]+)\1 *$/.exec(step)?.[2];
}

export interface ShellDefault {
  /** False for `-0`, which may be a minus sign and the number. */
  readonly isSure: boolean;
}

/** After the colon of `${PORT:-8080}` or `${HOST:=localhost}`. `-0.00` and `-yyyy` are patterns. */
export function shellDefaultIn(format: string, { open }: Delimiters): ShellDefault | undefined {
  if (open !== "${" || !/^[-=]/.test(format)) return undefined;
  const [first = ""] = searchedPart(patternOf(format).unquoted).split("|");
  const isSure = format !== "-0";
  if (isSure && /yy|MM|dd|HH|;|^.[^\d#]?[#0][#0,]*(\.[#0]+)?[^\d.]*$/.test(first)) return undefined;
  return { isSure };
}

export const IS_SHELL_DEFAULT = "is a shell's way to give a default";
