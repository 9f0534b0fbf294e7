import { BoundedCache, detached } from "../base/cache";
import { expectObject, expectWord } from "../base/expect";
import { fullSettings } from "../options/defaults";
import type { UnformatOptions, Widened } from "../options/options";
import { toSettings } from "../options/to-settings";
import { isObject } from "../resolve/kinds";
import { createMatcher, type Matcher } from "./matcher";

export function matcherFor(template: string, options: Widened<UnformatOptions> = {}): Matcher {
  const { onAmbiguous = "first", ...rest } = expectObject(options, "options");
  const refusesAmbiguity = expectWord(onAmbiguous, "onAmbiguous", ["first", "throw"]) === "throw";
  // Reading tries values by writing them, and what `strict` refuses of those says nothing of the text.
  const settings = { ...toSettings(rest, fullSettings), strict: false };
  return createMatcher(template, settings, refusesAmbiguity);
}

const matchers = /* @__PURE__ */ new BoundedCache<string, Matcher>(100, 2e4);

export function cachedMatcher(
  template: string,
  options: Widened<UnformatOptions> | undefined,
): Matcher {
  // Hooks and other objects cannot be compared by their text.
  const isPlain = (value: unknown): boolean =>
    typeof value !== "function" && (!isObject(value) || Array.isArray(value));
  if (!Object.values(options ?? {}).every(isPlain)) return matcherFor(template, options);
  const key = JSON.stringify([template, options]);
  return matchers.get(key) ?? matchers.keep(key, matcherFor(detached(template), options));
}
