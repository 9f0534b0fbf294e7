// What the type-level reader finds. Keys are dotted strings, since tuples cost the compiler ten times as much.
import type { Swap } from "./text";

/** Among keys, any item of a list. */
export type Item = "[]";

/** A key's own dots are spelt with NUL. */
export type EncodeKey<Key extends string> = Swap<Key, ".", "\0">;
export type DecodeKey<Key extends string> = Swap<Key, "\0", ".">;

/** Where a placeholder stands: outside any block, in a branch, or in a `null` or `empty` branch. */
export type Position = "top" | "branch" | "fallback";

/** One placeholder. */
export interface Use<
  Keys extends string = string,
  Path extends string = string,
  Kind extends string = string,
  Format extends string = string,
  Where extends Position = Position,
  Facts extends string = string,
> {
  /** From the root; empty for the data itself, and `never` beneath quoted text. */
  keys: Keys;
  /** As `placeholders` gives it. */
  path: Path;
  /** `value`, a block's keyword, `sum`, or `nullable` for the mark that a `null` branch leaves. A path of kind `if` need only be declared. */
  kind: Kind;
  format: Format;
  where: Where;
  /** Under `checkValues`, what is known of the data where it stands. */
  facts: Facts;
}

/** One that only `checkValues` asks for. As a fallback, it is no demand on the data's paths. */
export type ValueUse<
  Keys extends string,
  Path extends string,
  Kind extends "label" | "compared" | "argument" | "stand-in" | `whole ${string}`,
  Format extends string = "",
  Facts extends string = never,
> = Use<Keys, Path, Kind, Format, "fallback", Facts>;

/** For a template that the reader cannot follow, which turns checking off. */
export type Unread = "unread";

export type FirstKeys<Uses> = Uses extends Use
  ? Uses["keys"] extends `${infer Key}.${string}`
    ? Key
    : Exclude<Uses["keys"], "">
  : never;

/** The uses one step further in. */
export type Beneath<Uses, Key extends string> = Uses extends Use
  ? `${Uses["keys"]}.` extends `${Key}.${infer Rest}`
    ? Use<
        Rest extends `${infer Keys}.` ? Keys : "",
        Uses["path"],
        Uses["kind"],
        Uses["format"],
        Uses["where"]
      >
    : never
  : never;
