import { BoundedCache } from "../cache";
import { invalidOption } from "../errors";
import { toSettings, type Options } from "../render/options";
import { isObject } from "../resolve/kinds";
import { createMatcher, type Matcher } from "./matcher";

export interface UnformatOptions extends Options {
  /** Where several readings fit: `"first"` (earlier fields take the least, the default) or `"throw"`. */
  readonly onAmbiguous?: "first" | "throw" | undefined;
}

export function matcherFor(template: string, options: UnformatOptions = {}): Matcher {
  if (!isObject(options)) invalidOption("options", "an object");
  const { onAmbiguous = "first", ...rest } = options;
  if (onAmbiguous !== "first" && onAmbiguous !== "throw")
    invalidOption("onAmbiguous", "first or throw");
  return createMatcher(template, toSettings(rest), onAmbiguous === "throw");
}

const matchers = /* @__PURE__ */ new BoundedCache<string, Matcher>(100, 2e4);

export function cachedMatcher(template: string, options: UnformatOptions | undefined): Matcher {
  // Hooks and other objects cannot be compared by their text.
  const isPlain = (value: unknown): boolean =>
    typeof value !== "function" && (!isObject(value) || Array.isArray(value));
  if (!Object.values(options ?? {}).every(isPlain)) return matcherFor(template, options);
  const key = JSON.stringify([template, options]);
  return matchers.get(key) ?? matchers.keep(key, matcherFor(template, options));
}
