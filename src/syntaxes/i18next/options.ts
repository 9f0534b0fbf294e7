// i18next takes a call's options and its data as one object.
import type { Key } from "../../parse/nodes";
import { hasOwn } from "../../resolve/kinds";
import { isRecord, readKey, type Properties } from "../../resolve/step";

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

  /** Static, so that no path can reach it. */
  static namesIn(data: unknown): string[] {
    if (!(data instanceof Overlay)) return isRecord(data) ? Object.keys(data) : [];
    return [...new Set([...Overlay.namesIn(data.#data), ...Object.keys(data.#top)])];
  }
}

export function namesIn(data: unknown): string[] {
  return Overlay.namesIn(data);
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
