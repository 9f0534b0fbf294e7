// Whether a value by itself makes an `if` hold.
import { isObject, sizeOf } from "../resolve/kinds";
import { someItem } from "./peek";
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
  if (size !== undefined) return size !== 0;
  // A frozen iterator could not be given its item back.
  return ("next" in items && !Object.isExtensible(items)) || someItem(items, () => true);
}

export function spellsZero(text: string): boolean {
  return /^[+-]?(0+([.,]0*)?|[.,]0+)(e[+-]?\d+)?$/i.test(text);
}
