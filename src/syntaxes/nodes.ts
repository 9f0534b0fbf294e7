// What ICU's and i18next's parsers share.
import { checkLimit } from "../base/limits";
import { newPlaceholder, type PlaceholderNode } from "../parse/nodes";
import { LONG_TEMPLATE, type ParseRules } from "../parse/states/cursor";
import { toKey } from "../parse/states/path";

export function placeholderAt(
  path: string,
  keys: readonly string[],
  start: number,
  end: number,
): PlaceholderNode {
  return Object.assign(newPlaceholder(start), { path, keys: keys.map(toKey), end });
}

export const STEPS_PER_PLACEHOLDER = 12;

/** Refuses, before it is parsed, a message whose nodes would not fit within `limits.steps`. */
export function checkSize(source: string, { limits, open }: ParseRules): void {
  if (source.length < 1e4) return;
  const openers = source.split(open, Math.min(limits.steps, 2 ** 31)).length;
  const isLong = source.length >= LONG_TEMPLATE;
  checkLimit(
    limits,
    "steps",
    isLong ? openers * 30 + source.length * 4 : openers * STEPS_PER_PLACEHOLDER,
  );
}
