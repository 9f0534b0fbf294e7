import { BoundedCache } from "../cache";
import { intl } from "./intl";

/** The words around a list's items: before the first, between each pair, and after the last. */
export type ListFrame = readonly string[];

const frames = /* @__PURE__ */ new BoundedCache<string, ListFrame>(1000);

/**
 * The frame for 2, 3 or 4 items; longer lists repeat the middle of 4.
 * Spanish and Hebrew choose their conjunction by the last item's first word, markup aside.
 */
export function listFrame(tag: string, isOr: boolean, count: number, last: string): ListFrame {
  const words = /^(es|he)\b/.test(tag) ? last.slice(0, 2000).replace(/<[^<>]*>|&#?\w+;/g, "") : "";
  const [start = "x"] = /[\p{L}\p{N}]{1,3}/u.exec(words) ?? [];
  const key = `${tag} ${isOr} ${count} ${start}`;
  const known = frames.get(key);
  if (known) return known;
  const format = intl("ListFormat", tag, { type: isOr ? "disjunction" : "conjunction" });
  const frame = [""];
  for (const { type, value } of format.formatToParts([..."xxx".slice(0, count - 1), start])) {
    if (type === "element") frame.push("");
    else frame[frame.length - 1] += value;
  }
  return frames.keep(key, frame);
}
