// Whether a value by itself makes an `if` hold.
import { isObject, sizeOf } from "../resolve/kinds";
import { isNumber, ownText } from "./read-value";
import { isTrusted } from "./trusted";
import { refusePromise } from "./value-errors";

/** The classes of Long, bn.js and BSON, which have no `toFixed`. An ObjectId may be all digits too, and is none. */
function isDriversNumber(value: object): boolean {
  return (
    "isZero" in value ||
    ("_bsontype" in value && /^(Int32|Double|Decimal128)$/.test(`${value._bsontype as string}`))
  );
}

/** Makes `step` the iterator's next result again, so that a list, or the caller, still gets every item. */
function putBack(iterator: Iterator<unknown>, step: IteratorResult<unknown>): void {
  const own = Object.getOwnPropertyDescriptor(iterator, "next");
  let isBack = true;
  // A loop keeps the `next` that it found, so this one must serve for the later items too.
  function next(...given: [] | [unknown]): IteratorResult<unknown> {
    if (!isBack) return iterator.next(...given);
    isBack = false;
    if (own) Object.defineProperty(iterator, "next", own);
    else Reflect.deleteProperty(iterator, "next");
    return step;
  }
  Object.defineProperty(iterator, "next", { value: next, configurable: true, writable: true });
}

/** For an iterable that does not know its size. */
function hasItems(items: Iterable<unknown>): boolean {
  const [iterator, another] = [items[Symbol.iterator](), items[Symbol.iterator]()];
  const isOnlyOne = iterator === another;
  if (isOnlyOne && !Object.isExtensible(iterator)) return true;
  const step = iterator.next();
  if (!isOnlyOne) for (const each of [iterator, another]) each.return?.();
  else if (!step.done) putBack(iterator, step);
  return !step.done;
}

/** False for false, null, missing, 0, NaN, empty text and an empty collection. */
export function isTruthy(value: unknown): boolean {
  if (!isObject(value)) return !!value;
  if (isNumber(value) || isDriversNumber(value)) {
    const text = ownText(value) ?? "";
    return !spellsZero(text) && text !== "NaN";
  }
  if (isTrusted(value)) return value.toString() !== "";
  refusePromise(value);
  if (!(Symbol.iterator in value)) return true;
  const items = value as Iterable<unknown>;
  const size = sizeOf(items);
  return size === undefined ? hasItems(items) : size !== 0;
}

export function spellsZero(text: string): boolean {
  return /^[+-]?(0+([.,]0*)?|[.,]0+)(e[+-]?\d+)?$/i.test(text);
}
