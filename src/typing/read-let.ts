// The parts of a `let`: its subject, and what its steps leave of a list.
import type { NamesWith } from "../formats/formatters/table";
import type { ReadPath } from "./read-placeholder";
import type { FromRoot, Guards, Inside, Join, Named, NewScope, Scope } from "./scope";
import type { Before, Digit, Fuel40, Quote, ReadQuoted, TrimEnd, TrimStart } from "./text";
import type { Item, Use } from "./uses";

/** `[keys, path, rest]`, where a literal has no keys. */
export type NamedSubject<Text extends string, In extends Scope> = Text extends `${Quote}${string}`
  ? ReadQuoted<Text> extends [string, infer Rest]
    ? [never, never, Rest]
    : false
  : Text extends
        | `${Digit | "-"}${string}`
        | `${"true" | "false" | "null"}${In["close"] | ":" | " "}${string}`
    ? [never, never, Text]
    : ReadPath<Text, In["open"], In["close"]> extends [
          infer Keys extends string,
          infer Path,
          infer Rest,
        ]
      ? [FromRoot<Keys, Path, In>, Path, Rest]
      : false;

export type WithName<In extends Scope, Name extends Named, Facts extends string> = NewScope<
  In["rules"],
  In["base"],
  In["where"],
  In["outer"],
  Name | Exclude<In["names"], [Name[0], string]>,
  Guards<
    In["facts"] | Facts,
    In["guards"]["head"],
    In["guards"]["depth"],
    In["guards"]["later"],
    In["guards"]["found"]
  >
>;

type StepsOf<Format extends string, Found = never, Fuel = Fuel40> = [Format, Fuel] extends [
  `${infer First}|${infer Rest}`,
  `.${infer Left}`,
]
  ? StepsOf<Rest, Found | TrimEnd<TrimStart<First>>, Left>
  : Found | TrimEnd<TrimStart<Format>>;

type ForLists = NamesWith<{ keepsLists: true }>;

/** Whether the steps leave a list its own items, so that the name still stands for that list. */
export type KeepsItems<Format extends string> = [StepsOf<Format>] extends [
  "" | ForLists | `${ForLists}(${string}`,
]
  ? true
  : false;

/** The paths that `sort` and `where` read of each item. */
export type ItemReads<
  Format extends string,
  Keys extends string,
  Path extends string,
  In extends Scope,
  Step = StepsOf<Format>,
> = Step extends `${NamesWith<{ keepsLists: true; args: readonly ["itemPath", ...unknown[]] }>}(${infer Given})`
  ? Before<Given, ","> extends infer Each extends string
    ? Each extends In["shapes"]["untidy"]
      ? never
      : Use<Join<Keys, `.${Item}.${Each}`>, `${Path}[].${Each}`, "if", "", Inside<In>>
    : never
  : never;
