// The parts of one placeholder, read by the compiler. Each reader gives false for what it cannot follow.
import type { After, Before, Fuel50, ReadQuoted, Space, TrimEnd, TrimStart } from "./text";

type Name<Text extends string, Close extends string> = Before<
  Before<Before<Before<Before<Text, Close>, ":">, ",">, ".">,
  "["
>;

/** After `[`: the key, how it is written, and the rest. */
type ReadIndex<Text extends string> = Text extends `${infer Mark extends '"' | "'"}${string}`
  ? ReadQuoted<Text> extends [infer Key extends string, `${string}]${infer Rest}`]
    ? [Key, `[${Mark}${Key}${Mark}]`, Rest]
    : false
  : Text extends `${infer Key}]${infer Rest}`
    ? [TrimEnd<Key>, `[${TrimEnd<Key>}]`, Rest]
    : false;

/** `[keys, path, rest]`, where the rest starts at the comma, the colon or the closer. */
export type ReadPath<
  Text extends string,
  Open extends string,
  Close extends string,
  Keys extends string[] = [],
  Path extends string = "",
  Fuel = Fuel50,
> = Text extends `${Close | "," | ":"}${string}`
  ? Path extends "" | `${string}..${string}`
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
          ? ReadPath<TrimStart<Rest>, Open, Close, [...Keys, Key], `${Path}${Written}`, Left>
          : false
        : Name<Text, Close> extends infer Raw extends string
          ? TrimEnd<Raw> extends
              "" | `${Space}${string}` | `${string}${Space}` | `${string}${Open | "\n"}${string}`
            ? false
            : ReadPath<
                After<Text, Raw>,
                Open,
                Close,
                [...Keys, TrimEnd<Raw>],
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

/** `[format, rest]`. A quote that opens a formatter's argument hides the closer. */
export type ReadFormat<
  Text extends string,
  Close extends string,
  Read extends string = "",
  Fuel = Fuel50,
> = Text extends `${infer Body}${Close}${infer Rest}`
  ? Before<Before<Body, '"'>, "'"> extends infer Head extends string
    ? [Head, TrimEnd<Head>] extends [Body, string]
      ? [`${Read}${Body}`, Rest]
      : `${Read}${TrimEnd<Head>}` extends `${string}(` | `${string}(${string},`
        ? [ReadQuoted<After<Text, Head>>, Fuel] extends [
            [infer Quoted extends string, infer Next extends string],
            `.${infer Left}`,
          ]
          ? ReadFormat<Next, Close, `${Read}${Head}"${Quoted}"`, Left>
          : false
        : [`${Read}${Body}`, Rest]
    : false
  : false;

/** `[keyword, rest]` where a block starts; the rest follows any argument. */
export type ReadBlockHead<Text extends string, Close extends string> =
  Before<
    Before<Before<Before<Before<Text, Close>, " ">, "(">, "\n">,
    "\t"
  > extends infer Word extends string
    ? TrimEnd<Word> extends infer Kind extends "plural" | "ordinal" | "select" | "list"
      ? After<Text, Kind> extends `(${infer Argument}`
        ? ReadQuoted<TrimStart<Argument>> extends [string, `${string})${infer Rest}`]
          ? [Kind, Rest]
          : TrimStart<Argument> extends `${'"' | "'"}${string}`
            ? [Kind, ""]
            : [Kind, Argument extends `${string})${infer Rest}` ? Rest : ""]
        : [Kind, After<Text, Kind>]
      : false
    : false;

/** `[label, rest]` after the `[`. A quoted label is never a keyword, so it reads as empty. */
export type ReadLabel<Text extends string> = Text extends `${'"' | "'"}${string}`
  ? ReadQuoted<Text> extends [string, `${string}[${infer Rest}`]
    ? ["", Rest]
    : false
  : Text extends `${infer Label}[${infer Rest}`
    ? [TrimEnd<Label>, Rest]
    : false;
