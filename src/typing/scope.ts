// What the type-level reader knows at a place: the options, the innermost block and the names in reach.
import type { After, Holding, IsLiteral, Quote, Space } from "./text";
import type { Position } from "./uses";

/** The options that decide how a template is read. */
export interface Rules<
  Open extends string = string,
  Close extends string = string,
  CloserIsText = unknown,
  IsStrict = unknown,
> {
  open: Open;
  close: Close;
  closerIsText: CloserIsText;
  isStrict: IsStrict;
}

/** A name that `each` or `let` gave, and the keys that it stands for. */
export type Named = [name: string, keys: string];

/** The block whose branches are being followed. */
export interface Head<
  Kind extends string = string,
  Keys extends string = string,
  Path extends string = string,
  Holds extends string = string,
> {
  kind: Kind;
  keys: Keys;
  path: Path;
  /** For the short form of `if`, the facts of its `then`. */
  holds: Holds;
}

/** Where the reader stands in the innermost block, under `checkValues`. */
export interface Guards<
  Facts extends string = string,
  Own extends Head | undefined = Head | undefined,
  Depth extends string = string,
  Later extends string = string,
  Found = unknown,
> {
  facts: Facts;
  head: Own;
  /** A dot for each open bracket; empty between branches. */
  depth: Depth;
  /** What the branches so far rule out for `else` and `other`. */
  later: Later;
  /** The uses of its labels and tests, and the keywords among its labels. */
  found: Found;
}

export type NoGuards = Guards<never, undefined, "", never, never>;

export interface Scope {
  rules: Rules;
  open: string;
  close: string;
  /** The keys of `<.>`. */
  base: string;
  where: Position;
  /** Whether closers in the text can be skipped unseen. */
  skips: boolean;
  outer: Scope;
  names: Named;
  shapes: Shapes<string, string, string>;
  guards: Guards;
  facts: string;
}

export interface NewScope<
  By extends Rules,
  Base,
  Where,
  Outer,
  Names extends Named,
  Own extends Guards,
> {
  rules: By;
  open: By["open"];
  close: By["close"];
  base: Base;
  where: Where;
  skips: [Where, By["closerIsText"]] extends ["top", false] ? true : false;
  outer: Outer;
  names: Names;
  shapes: Shapes<By["open"], By["close"], Names[0]>;
  guards: Own;
  facts: Own["facts"];
}

export type Keyword = "plural" | "ordinal" | "select" | "list" | "if";

type FourDots = `${string}.${string}.${string}.${string}.${string}`;
type NullBranch = Holding<"null[" | "null [" | "null," | "null|">;

/** The compiler builds an interface's members once, but a union in a condition on every turn. */
interface Shapes<Open extends string, Close extends string, Name extends string> {
  /** A path that is more than names and dots from the data, or so long that only the reader with fuel may take it. */
  untidy:
    | `${FourDots}.${FourDots}`
    | ""
    | Name
    | `${"." | "//" | `${Name}.`}${string}`
    | Holding<Open | Space | Quote | "[" | ",">;
  /** A format that is more than text up to the closer. */
  involved: `${Keyword | Space | "sum("}${string}` | Holding<Quote | Open | "where(">;
  block: `${Keyword}${Space | "(" | Close}${string}`;
  /** After a block's keyword and argument. */
  mayEnd: `${Close | `${Space}${Close | Space}`}${string}`;
  nullBranch: NullBranch;
  /** A block's text that holds a use of its own. */
  withUses: NullBranch | Holding<"else if">;
  /** A block's text that may start a branch of another kind. */
  withLabel: NullBranch | Holding<"empty[" | "empty [" | "each(" | "more(">;
}

export type Join<Base extends string, Keys extends string> = Base extends ""
  ? After<Keys, ".">
  : `${Base}${Keys}`;

/** A path's keys from the root of the data. `Keys` are its own, each with a dot before it. */
export type FromRoot<Keys extends string, Path, In extends Scope> = Path extends `.${string}`
  ? Join<In["base"], Keys>
  : `${Keys}.` extends `.${In["names"][0]}.${string}`
    ? FromName<Keys, In["names"]>
    : After<Keys, ".">;

type FromName<Keys extends string, Names extends Named> = Names extends unknown
  ? `${Keys}.` extends `.${Names[0]}.${string}`
    ? Join<Names[1], After<Keys, `.${Names[0]}`>>
    : never
  : never;

/** Where the branches of a block stand, given the scope around it. */
export type Inside<Outer> = Outer extends { where: "fallback" } ? "fallback" : "branch";

/** The outermost scope; false for delimiters that overlap each other or the grammar. */
export type TopScope<Delimiters, CloserIsText, IsStrict> = Delimiters extends readonly [
  infer Open extends string,
  infer Close extends string,
]
  ? false extends IsLiteral<Open> | IsLiteral<Close>
    ? false
    : `${Open}${Close}` extends Holding<
          "[" | "]" | "(" | ")" | "." | "," | ":" | "|" | Quote | Space
        >
      ? false
      : [Open extends Holding<Close> ? 1 : 0, Close extends Holding<Open> ? 1 : 0] extends
            [0, 0] | [1, 1]
        ? NewScope<Rules<Open, Close, CloserIsText, IsStrict>, "", "top", never, never, NoGuards>
        : false
  : false;
