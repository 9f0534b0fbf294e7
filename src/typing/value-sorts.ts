// What a type's values are to a template, and the words for those that will not do.
import type { Formattable } from "../formats/format-value";
import type { Callable, Dictionary } from "./check-data";

type LibraryTime =
  | { toDate(): unknown }
  | { toJSDate(): unknown }
  | { toISO(): unknown }
  | { toISOString(): unknown }
  | { readonly [Symbol.toStringTag]: `Temporal.${string}` };

/** An object has a text where its type declares `toString`, or is an error's. */
type SortOfObject<Value> = Value extends Date
  ? "date"
  : Value extends Callable
    ? "function"
    : Value extends PromiseLike<unknown>
      ? "promise"
      : string extends keyof Value
        ? "object"
        : Value extends LibraryTime
          ? "library time"
          : "toFixed" extends keyof Value
            ? "number"
            : Value extends Formattable
              ? "self"
              : Value extends ArrayBuffer | ArrayBufferView
                ? Value extends { readUInt8: unknown }
                  ? "text"
                  : "bytes"
                : [keyof Value & ("toString" | "stack")] extends [never]
                  ? "object"
                  : "text";

/** The sort of each member of a union. A type that says nothing, as `unknown` and `{}` do, has none. */
export type SortOf<Value> = unknown extends Value
  ? never
  : Value extends null
    ? "null"
    : Value extends undefined
      ? "undefined"
      : Value extends string
        ? "text"
        : Value extends number | bigint
          ? "number"
          : Value extends boolean
            ? "boolean"
            : Value extends symbol
              ? "object"
              : Value extends readonly unknown[] | ReadonlySet<unknown>
                ? Value extends Dictionary
                  ? "object"
                  : "list"
                : string extends Value
                  ? never
                  : SortOfObject<Value>;

export type Absent = "null" | "undefined";

type Readable = "text" | "self";
type Printable = Readable | "number" | "boolean" | "date" | "library time";

/** The sorts that each kind of format takes. Text may spell a number or a date. */
export interface Fitting {
  number: Readable | "number";
  date: Readable | "date" | "library time";
  duration: Readable | "library time";
  text: Printable;
  bare: Printable;
  /** For an argument, which a Date cannot be. */
  word: Exclude<Printable, "date">;
  any: string;
}

interface Names {
  number: "a number";
  boolean: "a boolean";
  date: "a date";
  "library time": "a date or a duration";
  list: "a list";
}

interface WithoutText {
  object: "is an object, which has no text; write one of its properties";
  bytes: "is bytes, which have no text; encode them first";
  function: "is a function; call it, and pass its result";
  promise: "is a promise; await it first";
}

type Remedy<Sort, Kind, User> = User extends "an argument" | "a comparison"
  ? "give a value of the other one's kind"
  : [Sort, Kind] extends ["number", "duration"]
    ? "put duration(s) or duration(ms) first"
    : Sort extends "number"
      ? "put epoch(ms) or epoch(s) first, or use a format such as N0"
      : Sort extends "boolean"
        ? "write an if"
        : "use a format for dates, such as d or yyyy-MM-dd";

/** Why a value of this sort does not fit `User`, a format or a block that takes `Kind`. */
export type Misfit<
  Path extends string,
  Sort,
  User extends string,
  Kind,
> = Sort extends keyof WithoutText
  ? `${Path} ${WithoutText[Sort]}`
  : Sort extends keyof Names
    ? [Kind] extends ["bare"]
      ? `${Path} is ${Names[Sort]} that needs a format; add one, such as ${Sort extends "list" ? "list" : "g"}`
      : `${Path} is ${Names[Sort]}, which ${User} cannot take; ${Sort extends "list" ? "write list, or its length" : Remedy<Sort, Kind, User>}`
    : never;
