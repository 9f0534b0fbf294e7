import { BoundedCache } from "../cache";
import { invalidOption } from "../errors";
import { toSettings, type Options } from "../render/options";
import { isObject } from "../resolve/kinds";
import type { Exact } from "../typing/calls";
import type { Unformatted } from "../typing/unformatted";
import { createMatcher, type Matcher } from "./matcher";

export interface UnformatOptions extends Options {
  /** Where several readings fit: `"first"` (earlier fields take the least, the default) or `"throw"`. */
  readonly onAmbiguous?: "first" | "throw" | undefined;
}

function build(template: string, options: UnformatOptions = {}): Matcher {
  if (!isObject(options)) invalidOption("options", "an object");
  const { onAmbiguous = "first", ...rest } = options;
  if (onAmbiguous !== "first" && onAmbiguous !== "throw")
    invalidOption("onAmbiguous", "first or throw");
  return createMatcher(template, toSettings(rest), onAmbiguous === "throw");
}

/** Prepares a template for reading many texts. One that cannot be reversed is refused here. */
export function compileMatcher<Text extends string, const Given extends UnformatOptions = object>(
  template: Text,
  options?: Exact<Given, UnformatOptions>,
): Matcher<Unformatted<Text, Given>> {
  return build(template, options) as Matcher<Unformatted<Text, Given>>;
}

const matchers = /* @__PURE__ */ new BoundedCache<string, Matcher>(100, 2e4);

function cachedMatcher(template: string, options: UnformatOptions | undefined): Matcher {
  // Hooks and other objects cannot be compared by their text.
  const isPlain = (value: unknown): boolean =>
    typeof value !== "function" && (!isObject(value) || Array.isArray(value));
  if (!Object.values(options ?? {}).every(isPlain)) return build(template, options);
  const key = JSON.stringify([template, options]);
  return matchers.get(key) ?? matchers.keep(key, build(template, options));
}

/** The data that the template would write as this text; undefined where the text does not fit. */
export function unformat<Text extends string, const Given extends UnformatOptions = object>(
  template: Text,
  text: string,
  options?: Exact<Given, UnformatOptions>,
): Unformatted<Text, Given> | undefined {
  return cachedMatcher(template, options).match(text) as Unformatted<Text, Given> | undefined;
}
