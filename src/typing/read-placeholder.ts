// The careful readers, for paths and formats with quotes or spaces. Each gives false for what it cannot follow.
import type {
  After,
  Before,
  Fuel40,
  Holding,
  Quote,
  ReadQuoted,
  Space,
  TrimEnd,
  TrimStart,
  Digit,
} from "./text";
import type { EncodeKey } from "./uses";

type Name<Text extends string, Close extends string> = Before<
  Before<Before<Before<Before<Text, Close>, ":">, ",">, ".">,
  "["
>;

/** After `[`: the key, how it is written, and the rest. */
type ReadIndex<Text extends string> = Text extends `${infer Mark extends Quote}${string}`
  ? ReadQuoted<Text> extends [infer Key extends string, `${string}]${infer Rest}`]
    ? Key extends Holding<"\\">
      ? false
      : [EncodeKey<Key>, `[${Mark}${Key}${Mark}]`, Rest]
    : false
  : Text extends `${infer Key}]${infer Rest}`
    ? [TrimEnd<Key>, `[${TrimEnd<Key>}]`, Rest]
    : false;

/** `[keys, path, rest]`. Each key has a dot before it, and the rest starts at a comma, a colon or the closer. */
export type ReadPath<
  Text extends string,
  Open extends string,
  Close extends string,
  Keys extends string = "",
  Path extends string = "",
  Fuel = Fuel40,
> = Text extends `${Close | "," | ":"}${string}`
  ? Path extends "" | Holding<"..">
    ? false
    : [Keys, Path, Text]
  : Fuel extends `.${infer Left}`
    ? Text extends `.${infer Rest}`
      ? ReadPath<TrimStart<Rest>, Open, Close, Keys, `${Path}.`, Left>
      : Text extends `[${infer Index}`
        ? ReadIndex<TrimStart<Index>> extends [
            infer Key extends string,
            infer Written extends string,
            infer Rest extends string,
          ]
          ? ReadPath<TrimStart<Rest>, Open, Close, `${Keys}.${Key}`, `${Path}${Written}`, Left>
          : false
        : Name<Text, Close> extends infer Raw extends string
          ? TrimEnd<Raw> extends
              "" | `${Space}${string}` | `${string}${Space | Quote}` | Holding<Open | "\n">
            ? false
            : ReadPath<
                After<Text, Raw>,
                Open,
                Close,
                `${Keys}.${TrimEnd<Raw>}`,
                `${Path}${TrimEnd<Raw>}`,
                Left
              >
          : false
    : false;

/** Skips any alignment, to the format or else the closer. */
export type ToFormat<Text extends string, Close extends string> =
  Before<Before<Text, Close>, ":"> extends infer Alignment extends string
    ? After<Text, Alignment> extends `:${infer Format}`
      ? Format
      : After<Text, Alignment>
    : never;

/** Stands for the `(name:` of an include, which has been read with its path. */
export type InInclude = "(:";

/** The start of a format, where an argument comes next. */
export type BeforeArgument =
  `${string}(` | `${string}(${string},` | InInclude | `${InInclude}${string}:`;

/** `[format, rest]`. A quote that opens a formatter's argument hides the closer, and its text is left out. */
export type ReadFormat<
  Text extends string,
  Close extends string,
  Read extends string = "",
  Fuel = Fuel40,
> = Text extends `${infer Body}${Close}${infer Rest}`
  ? Before<Before<Body, '"'>, "'"> extends infer Head extends string
    ? Head extends Body
      ? [`${Read}${Body}`, Rest]
      : `${Read}${TrimEnd<Head>}` extends BeforeArgument
        ? [ReadQuoted<After<Text, Head>>, Fuel] extends [
            [string, infer Next extends string],
            `.${infer Left}`,
          ]
          ? ReadFormat<Next, Close, `${Read}${Head}""`, Left>
          : false
        : [`${Read}${Body}`, Rest]
    : false
  : false;

/** The text after a block's keyword, past any argument; empty where that cannot be found. */
export type SkipArgument<Text extends string> = Text extends `(${infer Argument}`
  ? TrimStart<Argument> extends `${Quote}${string}`
    ? ReadQuoted<TrimStart<Argument>> extends [string, `${string})${infer Rest}`]
      ? Rest
      : ""
    : Argument extends `${string})${infer Rest}`
      ? Rest
      : ""
  : Text;

/** The words of a condition that are no path, or one that the reader does not follow. */
export type NoPath =
  | ("and" | "or" | "not" | "is" | "has" | "over" | "under" | "from" | "upto" | "")
  | `${Digit | "-" | "+" | `.${Digit}`}${string}`
  | Holding<"\0" | "=" | "!" | "&" | "|">;
