// String helpers for the type-level reader.

/** Fuel for a loop: each turn takes a dot, so no input reaches the compiler's own limit. */
export type Fuel50 = "..................................................";
export type Fuel400 = `${Fuel50}${Fuel50}${Fuel50}${Fuel50}${Fuel50}${Fuel50}${Fuel50}${Fuel50}`;

export type Space = " " | "\t" | "\n" | "\r" | "\u00a0" | "\u202f" | "\u3000";

/** The text before the first `Mark`, or all of it. */
export type Before<
  Text extends string,
  Mark extends string,
> = Text extends `${infer Head}${Mark}${string}` ? Head : Text;

/** The text without `Head`, which it starts with. */
export type After<Text extends string, Head extends string> = Text extends `${Head}${infer Rest}`
  ? Rest
  : "";

export type TrimStart<Text extends string, Fuel = Fuel50> = Text extends `${Space}${infer Rest}`
  ? Fuel extends `.${infer Left}`
    ? TrimStart<Rest, Left>
    : Text
  : Text;

export type TrimEnd<Text extends string, Fuel = Fuel50> = Text extends `${infer Rest}${Space}`
  ? Fuel extends `.${infer Left}`
    ? TrimEnd<Rest, Left>
    : Text
  : Text;

/** False for `string` and for patterns such as `a${string}`, whose text is not known. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- only an index signature accepts {}
export type IsLiteral<Text extends string> = {} extends Record<Text, 1> ? false : true;

/** From an opening quote: `[text, rest]`, or false where it is unclosed or holds an escape. */
export type ReadQuoted<Text extends string> =
  Text extends `${infer Mark extends '"' | "'"}${infer Open}`
    ? Open extends `${infer Quoted}${Mark}${infer Rest}`
      ? Quoted extends `${string}\\${string}`
        ? false
        : [Quoted, Rest]
      : false
    : false;
