// String helpers for the type-level reader.

/** Fuel for a loop: each turn takes a dot, so no input reaches the compiler's own limit. */
export type Fuel40 = "........................................";
export type Fuel160 = `${Fuel40}${Fuel40}${Fuel40}${Fuel40}`;

export type Space = " " | "\t" | "\n" | "\r" | "\u00a0" | "\u202f" | "\u3000";
export type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
export type Quote = '"' | "'";

/** Any text that holds `Piece`. */
export type Holding<Piece extends string> = `${string}${Piece}${string}`;

/** The text before the first `Mark`, or all of it. */
export type Before<
  Text extends string,
  Mark extends string,
> = Text extends `${infer Head}${Mark}${string}` ? Head : Text;

/** The text without `Head`, which it starts with. */
export type After<Text extends string, Head extends string> = Text extends `${Head}${infer Rest}`
  ? Rest
  : "";

export type TrimStart<Text extends string, Fuel = Fuel40> = Text extends `${Space}${string}`
  ? Fuel extends `.${infer Left}`
    ? TrimStart<Text extends `${string}${infer Rest}` ? Rest : "", Left>
    : Text
  : Text;

export type TrimEnd<Text extends string, Fuel = Fuel40> = Text extends `${string}${Space}`
  ? Fuel extends `.${infer Left}`
    ? TrimEnd<Text extends `${infer Rest}${Space}` ? Rest : "", Left>
    : Text
  : Text;

export type Swap<
  Text extends string,
  From extends string,
  To extends string,
  Done extends string = "",
  Fuel = Fuel40,
> = Text extends `${infer Head}${From}${infer Rest}`
  ? Fuel extends `.${infer Left}`
    ? Swap<Rest, From, To, `${Done}${Head}${To}`, Left>
    : `${Done}${Text}`
  : `${Done}${Text}`;

/** False for `string` and for patterns such as `a${string}`, whose text is not known. */
export type IsLiteral<Text extends string> =
  Record<never, never> extends Record<Text, 1> ? false : true;

/** From an opening quote: `[text, rest]`, or false where it is unclosed or holds the escape of a quote. */
export type ReadQuoted<Text extends string> =
  Text extends `${infer Mark extends Quote}${infer Open}`
    ? Open extends `${infer Quoted}${Mark}${infer Rest}`
      ? Quoted extends `${string}\\`
        ? false
        : [Quoted, Rest]
      : false
    : false;
