// The keys that React needs on the elements of rich text, with no import of React.
import { isObject } from "../resolve/kinds";
import { hostOf } from "./host";
import type { Tags } from "./types";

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
