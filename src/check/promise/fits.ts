// What a step needs of its value beyond its broad kind, by its signature.
import { needsTime } from "../../formats/formatters/calendar";
import { kindTaken } from "../../formats/formatters/table";
import type { Pattern } from "../../formats/pattern";
import { isCall, type CallStep, type Step } from "../../formats/step";
import type { Settings } from "../../render/types";
import { NAMES, type Kind } from "../kinds/kinds";
import { patternTakes, showsTime, takesWholeNumbers } from "../kinds/patterns";
import { A_DAY, OTHER_WORDS } from "./examples";
import type { Held } from "./knowledge";

export interface Misfit {
  readonly needed: string;
  /** The kind or the value that does not fit. */
  readonly found: string;
  readonly remedy: string;
  /** Whether no value of the kind fits. */
  readonly isSure: boolean;
}

type Given = Kind & Partial<Pick<Held, "mayBe" | "depth">>;

const NO_TIME: Misfit = {
  needed: "a time",
  found: "a day with no time",
  remedy: "show it with d, D or date(long)",
  isSure: true,
};

const GIVE_A_KIND = "only an if may test it, until the field is given a kind";

export const FRACTION = "a fraction";

function misfitOfPattern(
  pattern: Pattern,
  { of, form }: Kind,
  settings: Settings,
): Misfit | undefined {
  if (of === "number" && form !== "integer" && takesWholeNumbers(pattern)) {
    const digits = "0".repeat(Math.min(+pattern.text.slice(1) || 1, 20));
    const remedy = `to round it, write ${digits} or N0`;
    return { needed: "a whole number", found: FRACTION, remedy, isSure: form === "fraction" };
  }
  if (of === "text") {
    const remedy = "leave the format out, or cut the text with slice";
    return { needed: "digits", found: OTHER_WORDS, remedy, isSure: !!form };
  }
  if (of !== "date" || !patternTakes(pattern, of, settings)) return undefined;
  if (form === "day" && showsTime(pattern, settings)) return NO_TIME;
  const remedy = "put the pattern's digits in quotes";
  const skipsText = pattern.showsNumber && !pattern.showsDate;
  return skipsText
    ? { needed: "a Date", found: "ISO text", remedy, isSure: form === "day" }
    : undefined;
}

function misfitOfZone({ args: [zone] }: CallStep, { form }: Kind): Misfit | undefined {
  if (zone === "own") {
    const [needed, remedy] = ["text with an offset", "name the zone"];
    return form === "day" || form === "zoned"
      ? undefined
      : { needed, found: "a Date", remedy, isSure: false };
  }
  if (form === "day") return { ...NO_TIME, needed: "an instant", remedy: "leave zone out" };
  const remedy = "leave zone out, unless the field is given the kind instant";
  return form ? undefined : { needed: "an instant", found: A_DAY, remedy, isSure: false };
}

/** A unit from the data may be hours. */
function misfitOfUnit({ args: [, unit] }: CallStep, { form }: Kind): Misfit | undefined {
  const isWord = typeof unit === "string";
  if ((isWord && !needsTime(unit)) || (form && form !== "day")) return undefined;
  const remedy = "count in days, or give it a time with assume(zone)";
  return { ...NO_TIME, ...(!form && { found: A_DAY }), remedy, isSure: isWord && !!form };
}

function misfitOfCall(call: CallStep, given: Given): Misfit | undefined {
  const { row } = call;
  if (row?.fails === "shape") {
    const remedy = "leave it out, or test the text with is";
    return { needed: "text of its shape", found: "other text", remedy, isSure: false };
  }
  if (given.isList && given.depth! > 1 && row?.readsItself && kindTaken(row)) {
    return {
      needed: "numbers",
      found: "a list of lists",
      remedy: "show it with list",
      isSure: false,
    };
  }
  if (row?.fails === "fraction" && given.of === "number" && given.form !== "integer") {
    const remedy =
      "for an amount such as 12.50 write C or currency(…); only for cents with a fraction, put round before it";
    return {
      needed: "whole minor units",
      found: FRACTION,
      remedy,
      isSure: given.form === "fraction",
    };
  }
  if (given.of !== "date") return undefined;
  if (row?.fails === "no-time") return misfitOfUnit(call, given);
  if (row?.fails === "no-instant") return misfitOfZone(call, given);
  return row?.showsTime && given.form === "day" ? NO_TIME : undefined;
}

/** Judges a described value of no known kind. With no `needed`, it asks only that it have a text. */
export function misfitOfAny({ mayBe }: Given, needed: string | undefined): Misfit | undefined {
  if (!mayBe || (!needed && mayBe === "printable")) return undefined;
  const found = mayBe === "object" ? "an object" : OTHER_WORDS;
  const remedy =
    mayBe === "object" ? GIVE_A_KIND : "show it with no format, until its items are given a kind";
  return { needed: needed ?? "a value that has a text", found, remedy, isSure: false };
}

/** Names what a step needs, where that is more than a text. */
export function neededBy(step: Step): string | undefined {
  if (!isCall(step)) return "a number or a date";
  const takes = kindTaken(step.row);
  return takes ? NAMES[takes] : step.row?.takes === "list" ? "a list" : undefined;
}

/** A user's formatter takes anything, and `or` and `default` hand anything on. */
export function misfitOf(step: Step, given: Given, settings: Settings): Misfit | undefined {
  if (isCall(step) && (!step.row || step.row.standsIn)) return undefined;
  const ofAny = misfitOfAny(given, neededBy(step));
  return (
    ofAny ?? (isCall(step) ? misfitOfCall(step, given) : misfitOfPattern(step, given, settings))
  );
}
