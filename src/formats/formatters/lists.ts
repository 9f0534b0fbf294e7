// Formatters that make, order and filter lists.
import { attempt, FormatWithError } from "../../base/errors";
import { intl } from "../../locale/intl";
import { isObject } from "../../resolve/kinds";
import { missingValue } from "../../resolve/missing-value";
import { compare } from "../../values/compare";
import { asDateTime } from "../../values/date-time";
import { asDuration } from "../../values/duration";
import { asNumber, requireItems } from "../../values/read-value";
import { invalidValue } from "../../values/value-errors";
import { invalidFormat, spendSteps, type StepRun } from "../context";
import { itemReader } from "../item-reads";
import { itemCost } from "../list-cost";
import { ANY_KIND, holdsAlone, testOf } from "../tests";
import { isNothing } from "./each-value";
import { json } from "./json";
import { splitAt } from "./text";
import type { BuiltInFor, FormattersOf } from "./types";

// Reading an item costs about this many list items, and so does each comparison of two.
const STEPS_PER_ITEM = 2;

/** Text would be a list of one item, and come back as it is. */
function itemsIn(value: unknown, run: StepRun): unknown[] {
  if (value && typeof value === "string") {
    invalidValue("a list", value, '; split(",") makes one of text');
  }
  const items = requireItems(value);
  const cost = itemCost(items, STEPS_PER_ITEM);
  return Array.from(items, (item) => (spendSteps(run, cost), item));
}

function isRead(read: () => unknown): boolean {
  const result = attempt(read);
  return result !== undefined && !(result instanceof FormatWithError);
}

/** A database gives numbers and dates as text, so text goes by the alphabet only where it is not all of one such kind. */
function areWords(keys: readonly unknown[], { described }: StepRun): boolean {
  if (!keys.every((key) => typeof key === "string")) return false;
  return (
    described?.kind === "text" ||
    ![asNumber, asDateTime, asDuration].some((read) => keys.every((key) => isRead(() => read(key))))
  );
}

function ordererOf(keys: readonly unknown[], run: StepRun): (a: unknown, b: unknown) => number {
  const { locale, limits, timeZone } = run.settings;
  const collator = areWords(keys, run) && intl("Collator", locale.tag, {});
  return (a, b) => {
    const [one, other] = [a, b].map((key) => (typeof key === "string" ? key : ""));
    spendSteps(run, STEPS_PER_ITEM + (one!.length >> 5));
    const order = collator ? collator.compare(one!, other!) : compare(a, b, { limits, timeZone });
    return order === undefined || Number.isNaN(order)
      ? invalidValue(
          "numbers, dates or text of one kind to sort by",
          isObject(b) ? b : a,
          "; name a field, as in sort(price)",
        )
      : order;
  };
}

export const sort: BuiltInFor<"sort"> =
  ([path = ""], run) =>
  (value) => {
    const read = itemReader(path, run);
    const entries = itemsIn(value, run).map((item) => ({ item, key: read(item) }));
    if (entries[0] && entries.every(({ key }) => key === undefined)) {
      throw missingValue(path, " in any item to sort");
    }
    const keyed = entries.filter(({ key = null }) => !isNothing(key));
    const order = ordererOf(
      keyed.map(({ key }) => key),
      run,
    );
    keyed.sort((a, b) => order(a.key, b.key));
    return [...keyed, ...entries.filter(({ key = null }) => isNothing(key))].map(
      ({ item }) => item,
    );
  };

export const where: BuiltInFor<"where"> =
  ([path = "", given], run) =>
  (value) => {
    const read = itemReader(path, run);
    const other = typeof given === "object" ? given.value : given;
    const operand = typeof given === "object" ? { path: `where(${path}, …)` } : given;
    const passes = operand !== undefined && testOf({ word: "is", operand }, ANY_KIND);
    return itemsIn(value, run).filter((item) =>
      passes ? passes(read(item), other, run) : holdsAlone(read(item), run),
    );
  };

export const reverse: BuiltInFor<"reverse"> = (_, run) => (value) => itemsIn(value, run).reverse();

export const split: BuiltInFor<"split"> = ([separator], run) => {
  if (!separator) invalidFormat("split", 'needs the text between the items, as in split(",")');
  return (value) => {
    const text = run.values.textOf(value, run);
    return text ? splitAt(text, separator, run) : [];
  };
};

export const listFormatters: FormattersOf<"logic"> = { sort, where, reverse, split, json };
