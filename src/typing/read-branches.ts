// Under `checkValues`, follows a block's brackets, to know which branch is open and what its label shows about the data.
import type { Differs, Equals, Present } from "./facts";
import type { LabelOf, LabelUse, Masked, ReadCondition, ReadHead, Reading } from "./read-condition";
import type { ChecksValues } from "./register";
import type { Guards, Head, NewScope, NoGuards, Scope } from "./scope";
import type { Fuel160, Fuel40, Swap, TrimEnd, TrimStart } from "./text";
import type { Use, ValueUse } from "./uses";

/** The guards of a block that has been read up to its first label. `Text` starts at its head. */
export type Opened<
  Kind,
  Keys extends string,
  Path extends string,
  Text extends string,
  In extends Scope,
> = ChecksValues extends false
  ? NoGuards
  : Kind extends "select" | "list"
    ? Guards<In["facts"], Head<Kind, Keys, Path>, "", never, never>
    : Kind extends "if"
      ? ReadHead<Path, Text, In> extends infer Read extends Reading
        ? Guards<In["facts"], Head<Kind, Keys, Path, Read["yes"]>, "", Read["no"], Read["uses"]>
        : never
      : Guards<In["facts"] | Present<Keys>, undefined, "", never, never>;

/** The same after `if … then[`. */
export type OpenedBy<Condition extends string, In extends Scope> = ChecksValues extends false
  ? NoGuards
  : ReadCondition<Condition, In> extends infer Read extends Reading
    ? Guards<In["facts"] | Read["yes"], Head<"if", never, never>, ".", Read["no"], Read["uses"]>
    : never;

type Branch<
  From extends Guards,
  In extends Scope,
  Facts extends string,
  Later extends string,
  Found,
> = Guards<
  In["outer"]["facts"] | Facts,
  From["head"],
  ".",
  From["later"] | Later,
  From["found"] | Found
>;

/** For text that cannot be followed. It has no head, so the rest of its block is not followed either. */
type Lost = Guards<string, undefined, "", never, never>;

type Split<Text extends string, Found = never, Fuel = Fuel40> = [Text, Fuel] extends [
  `${infer First},${infer Rest}`,
  `.${infer Left}`,
]
  ? Split<Rest, Found | TrimEnd<TrimStart<First>>, Left>
  : Found | TrimEnd<TrimStart<Text>>;

/** The outlines of older declarations have this in place of every label. */
type AnyLabel = "case";

type InSelect<
  Words extends string,
  From extends Guards,
  Own extends Head,
  In extends Scope,
  Label extends string = LabelOf<Exclude<Words, "null" | "other" | AnyLabel>>,
> = Branch<
  From,
  In,
  "null" extends Words
    ? never
    : Present<Own["keys"]> | ("other" extends Words ? From["later"] : Equals<Own["keys"], Label>),
  Differs<Own["keys"], Label>,
  | Extract<Words, "null">
  | ([Label] extends [never] ? never : "label")
  | LabelUse<Own["keys"], Own["path"], Label>
>;

/** After a label and its `[`. */
type Entered<
  Label extends string,
  From extends Guards,
  Own extends Head,
  In extends Scope,
> = Own["kind"] extends "select"
  ? Masked<Label> extends infer Words extends string
    ? InSelect<Split<Swap<Words, "|", ",">> & string, From, Own, In>
    : Lost
  : Own["kind"] extends "list"
    ? Label extends "empty"
      ? Branch<From, In, never, never, "empty">
      : Branch<
          From,
          In,
          Present<Own["keys"]>,
          never,
          Label extends `each${string}` ? "each" : never
        >
    : Branch<From, In, Label extends "then" ? Own["holds"] : From["later"], never, never>;

type ElseIf<Read extends Reading, From extends Guards, In extends Scope> = Branch<
  From,
  In,
  From["later"] | Read["yes"],
  Read["no"],
  Read["uses"]
>;

/** Adds a dot for each `[`. */
type Deepened<Text, Depth extends string, Fuel = Fuel40> = [Text, Fuel] extends [
  `${string}[${infer Rest}`,
  `.${infer Left}`,
]
  ? Deepened<Rest, `.${Depth}`, Left>
  : Depth;

type AtDepth<From extends Guards, Depth extends string> = Guards<
  From["facts"],
  From["head"],
  Depth,
  From["later"],
  From["found"]
>;

type Follow<Words extends string, From extends Guards, In extends Scope, Fuel = Fuel160> = [
  From["head"],
  Fuel,
] extends [infer Own extends Head, `.${infer Left}`]
  ? From["depth"] extends ""
    ? [Own["kind"], TrimStart<Words>] extends ["if", `else if${infer Condition}then[${infer Rest}`]
      ? Follow<Rest, ElseIf<ReadCondition<Condition, In>, From, In>, In, Left>
      : Words extends `${infer Label}[${infer Rest}`
        ? Follow<Rest, Entered<TrimEnd<TrimStart<Label>>, From, Own, In>, In, Left>
        : TrimStart<Words> extends `else if${string}` | `${string}"${string}`
          ? Lost
          : From
    : Words extends `${infer Text}]${infer Rest}`
      ? Deepened<Text, From["depth"]> extends `.${infer Depth}`
        ? Follow<Rest, AtDepth<From, Depth>, In, Left>
        : Lost
      : AtDepth<From, Deepened<Words, From["depth"]>>
  : Lost;

/** The scope after some of a block's text. `Next` is that scope but for its guards. */
export type Guarded<
  Words extends string,
  In extends Scope,
  Next extends Scope,
> = ChecksValues extends false
  ? Next
  : In["guards"]["head"] extends undefined
    ? Next
    : NewScope<
        Next["rules"],
        Next["base"],
        Next["where"],
        Next["outer"],
        Next["names"],
        Follow<Words, In["guards"], In>
      >;

/** What a block asks of its values. Only its end tells whether it has a branch for null. */
export type Closed<
  In extends Scope,
  Own = In["guards"]["head"],
  Found = In["guards"]["found"],
> = ChecksValues extends false
  ? never
  : Own extends Head
    ? | Extract<Found, Use>
      | (Own["kind"] extends "if"
          ? never
          : ValueUse<
              Own["keys"],
              Own["path"],
              `whole ${Own["kind"]}`,
              Extract<Found, string>,
              In["outer"]["facts"]
            >)
    : never;
