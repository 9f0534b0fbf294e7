// i18next takes a call's options and its data as one object.
import type { Key } from "../../parse/nodes";
import { hasOwn, isObject } from "../../resolve/kinds";
import { isRecord, readKey, type Properties } from "../../resolve/step";

/** No path can reach a symbol. It is registered, since the syntax may be of another copy of the package. */
const NAMES: unique symbol = /* @__PURE__ */ Symbol.for("format-with.names");

/** The data, with other values on top. A copy would run every getter, so this reads through. */
class Overlay {
  readonly #data: unknown;
  readonly #top: Properties;

  constructor(data: unknown, top: Properties) {
    this.#data = data;
    this.#top = top;
  }

  get(key: Key): unknown {
    return hasOwn(this.#top, key) ? this.#top[key] : readKey(this.#data, key);
  }

  has(key: Key): boolean {
    return this.get(key) !== undefined;
  }

  [NAMES](): string[] {
    return [...new Set([...namesIn(this.#data), ...Object.keys(this.#top)])];
  }
}

function isOverlay(data: unknown): data is Overlay {
  return isObject(data) && NAMES in data;
}

export function namesIn(data: unknown): string[] {
  if (isOverlay(data)) return data[NAMES]();
  return isRecord(data) ? Object.keys(data) : [];
}

export function withOptions(data: unknown, options: Properties): unknown {
  return Object.keys(options).length ? new Overlay(data, options) : data;
}

/** `replace` holds values apart from the options, as for a `count` that is shown in another way than it counts. */
export function withReplaced(data: unknown, options: Properties): unknown {
  const replace = readKey(options, "replace");
  return isRecord(replace) && !Array.isArray(replace) ? withOptions(data, replace) : data;
}

/** The groups that `ns` names, or the locales that `lng` does. Anything but text is data. */
export function textsOf(option: unknown): string[] {
  return [option].flat().filter((each): each is string => typeof each === "string" && !!each);
}
