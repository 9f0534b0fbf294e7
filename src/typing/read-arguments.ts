// What the arguments of a format ask of the data.
import type { NamesWith } from "../formats/formatters/table";
import type { Differs, Equals, Present } from "./facts";
import type { LabelOf, LabelUse, Masked } from "./read-condition";
import type { InInclude } from "./read-placeholder";
import type { ChecksValues } from "./register";
import type { Join, Scope } from "./scope";
import type { Before, Holding, TrimEnd, TrimStart } from "./text";
import type { Item, Use, ValueUse } from "./uses";

/** The path that `sum(qty)` reads of each item. Whether the list is there is for its own placeholder to ask. */
export type Summed<
  Format extends string,
  Keys extends string,
  Path extends string,
  In extends Scope,
> = Format extends `sum(${infer Each})${string}`
  ? Each extends In["shapes"]["untidy"]
    ? never
    : Use<
        Join<Keys, `.${Item}.${Each}`>,
        `${Path}[].${Each}`,
        "sum",
        Format,
        In["where"],
        In["facts"] | Present<Keys>
      >
  : never;

/** The value that `where(state, "open")` compares with. `Text` starts at the format, and still has its quoted text. */
export type Filtered<
  Format,
  Text extends string,
  Keys extends string,
  Path extends string,
  In extends Scope,
> = ChecksValues extends false
  ? never
  : [Format, Masked<Before<Text, In["close"]>>] extends [
        Holding<"where(">,
        `${string}where(${infer Each},${infer Value})${string}`,
      ]
    ? Each extends In["shapes"]["untidy"] | Holding<")">
      ? never
      : LabelUse<
          Join<Keys, `.${Item}.${Each}`>,
          `${Path}[].${Each}`,
          LabelOf<TrimEnd<TrimStart<Value>>>
        >
    : never;

/** A placeholder as an argument, between this much of its format and the rest. An include hands on a missing one, and so does `or` to the next. */
export type Argument<
  Head extends string,
  Rest extends string,
  Keys extends string,
  Path extends string,
  In extends Scope,
> = ChecksValues extends false
  ? never
  : Head extends `${InInclude}${string}`
    ? never
    : [TrimEnd<Head>, Before<Rest, In["close"]>] extends [
          `${string}or(`,
          Holding<"or(" | "default(">,
        ]
      ? never
      : TrimEnd<Head> extends `${string}${"or" | "default"}(`
        ? ValueUse<
            Keys,
            Path,
            "stand-in",
            TrimEnd<Head> extends `${string}or(` ? "or" : "default",
            In["facts"]
          >
        : ValueUse<Keys, Path, "argument", ArgumentKind<TrimEnd<Head>>, In["facts"]>;

/** Few formatters take an argument that is more than its text. */
type ArgumentKind<Head> =
  Head extends `${string}${NamesWith<{ args: readonly ["date", ...unknown[]] }>}(`
    ? "date"
    : Head extends `${string}where(${string},`
      ? "text"
      : "word";

/** What `where` shows about the items that it keeps, for a name that stands for them. */
export type Kept<
  Text extends string,
  Keys extends string,
  In extends Scope,
> = ChecksValues extends false
  ? never
  : Masked<Before<Text, In["close"]>> extends `${string}where(${infer Given})${string}`
    ? Given extends `${infer Each},${infer Value}`
      ? | Present<Join<Keys, `.${Item}.${Each}`>>
        | Equals<Join<Keys, `.${Item}.${Each}`>, LabelOf<TrimEnd<TrimStart<Value>>>>
      : | Present<Join<Keys, `.${Item}.${Given}`>>
        | Differs<Join<Keys, `.${Item}.${Given}`>, "false" | "undefined">
    : Masked<Before<Text, In["close"]>> extends `${string}where(${infer Each},${string}`
      ? Present<Join<Keys, `.${Item}.${Each}`>>
      : never;
