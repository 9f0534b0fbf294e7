// What React needs of rich text, with no import of React.
import { isObject } from "../resolve/kinds";
import type { Tags } from "./types";

/** Under this key, `<Message>` puts its `Host` among the tags. Compiled messages have their own copy of it. */
export const hostSymbol: unique symbol = /* @__PURE__ */ Symbol.for("format-with.host");

/** A library that renders the pieces, and escapes their text itself. */
export interface Host {
  readonly keyed: (element: unknown, key: string) => unknown;
  /** Whether an array is one piece of content, and not a list to print with commas. */
  readonly isChildren: (value: unknown, path: string) => boolean;
}

export function hostOf(
  tags: (Tags & { readonly [hostSymbol]?: Host }) | undefined,
): Host | undefined {
  return tags?.[hostSymbol];
}

/** React warns of an element in an array that has no key. In development an element has hidden members, which the copy keeps. */
function withReactKey(element: unknown, key: string): unknown {
  if (!isObject(element) || !("$$typeof" in element && "key" in element) || element.key !== null) {
    return element;
  }
  const members = Object.getOwnPropertyDescriptors(element);
  return Object.defineProperties({}, { ...members, key: { ...members.key, value: key } });
}

export type KeyGiver = (element: unknown, name: string) => unknown;

/** For the elements of one array. Each is keyed by its name, so that it keeps its state where a translation moves it. */
export function keyGiver(tags: Tags): KeyGiver {
  const keyed = hostOf(tags)?.keyed ?? withReactKey;
  const counts = new Map<string, number>();
  return (element, name) => {
    const count = counts.get(name) ?? 0;
    counts.set(name, count + 1);
    return typeof element === "string" ? element : keyed(element, `${name} ${count}`);
  };
}
