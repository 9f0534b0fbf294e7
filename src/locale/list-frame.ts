import { BoundedCache, oncePer } from "../base/cache";
import { intl } from "./intl";
import type { Locale } from "./locale";

/** The words around a list's items: before the first, between each pair, and after the last. */
export type ListFrame = readonly string[];

function readFrame(tag: string, isOr: boolean, count: number, last: string): ListFrame {
  const format = intl("ListFormat", tag, { type: isOr ? "disjunction" : "conjunction" });
  const frame = [""];
  for (const { type, value } of format.formatToParts([..."xxx".slice(0, count - 1), last])) {
    if (type === "element") frame.push("");
    else frame[frame.length - 1] += value;
  }
  return frame;
}

const framesOf = /* @__PURE__ */ oncePer(({ base }: Locale) => ({
  // Spanish and Hebrew choose their conjunction by the last item's first word, markup aside.
  readsLast: /^(es|he)\b/.test(base),
  frames: new BoundedCache<string | number, ListFrame>(1000),
}));

/** The frame for 2, 3 or 4 items; longer lists repeat the middle of 4. */
export function listFrame(locale: Locale, isOr: boolean, count: number, last: string): ListFrame {
  const { readsLast, frames } = framesOf(locale);
  const words = readsLast && last && last.slice(0, 2000).replace(/<[^<>]*>|&#?\w+;/g, "");
  const start = words && /[\p{L}\p{N}]{1,3}/u.exec(words)?.[0];
  const shape = isOr ? -count : count;
  const key = start ? `${shape} ${start}` : shape;
  return frames.get(key) ?? frames.keep(key, readFrame(locale.base, isOr, count, start || "x"));
}

/** What stands before the item at this position, from 2. */
export function wordsBefore(position: number, isLast: boolean, frame: ListFrame): string {
  return isLast ? frame.at(-2)! : frame[position > 2 ? 2 : 1]!;
}
