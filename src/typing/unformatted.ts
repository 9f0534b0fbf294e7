// The type of what unformat reads with a literal template.
import type { NamesWith, Signatures } from "../formats/formatters/table";
import type { DelimitersOf } from "./given-options";
import type { ReadTemplate } from "./read-template";
import type { Before, Holding, TrimStart } from "./text";
import type { Beneath, DecodeKey, FirstKeys, Unread, Use } from "./uses";

type Holds<Format, Piece extends string> = [Extract<Format, `${string}${Piece}${string}`>] extends [
  never,
]
  ? false
  : true;

type NumberLetter = "B" | "C" | "D" | "E" | "F" | "G" | "N" | "P" | "R" | "X";
type WholeDateLetter = "d" | "D" | "f" | "F" | "g" | "G" | "o" | "O" | "r" | "R" | "s" | "u" | "U";

type CallOf<Name extends string> = Name | `${Name}(${string}`;
/** A value under `match` is released as text, whatever pattern stands beside it. */
type KeepsType = CallOf<
  Exclude<NamesWith<{ effect: "keeps" | "cases" | "pads" | "bounds" }>, "match">
>;
type MakesText = CallOf<Exclude<keyof Signatures, NamesWith<{ effect: string }>>>;

type Steps<Format extends string> = Format extends `${infer First}|${infer Second}|${infer Rest}`
  ? First | Second | Rest
  : Format extends `${infer First}|${infer Rest}`
    ? First | Rest
    : Format;

/** A pattern without its first quoted text and its first escape. */
type Unquoted<Pattern extends string> = Pattern extends `${infer Head}'${string}'${infer Tail}`
  ? `${Head}${Before<Tail, "'">}`
  : Pattern extends `${infer Head}"${string}"${infer Tail}`
    ? `${Head}${Before<Tail, '"'>}`
    : Pattern;

type PatternValue<Pattern extends string> = Pattern extends NumberLetter | Lowercase<NumberLetter>
  ? number | (Pattern extends WholeDateLetter ? Date : never)
  : Pattern extends WholeDateLetter
    ? Date
    : Pattern extends `${NumberLetter | Lowercase<NumberLetter>}${number}`
      ? number
      : [Holds<Pattern, "y">, Holds<Pattern, "M">, Holds<Pattern, "d">] extends [true, true, true]
        ? Pattern extends `${string}ddd${infer Rest}`
          ? // "ddd" is a weekday; the day of the month must stand elsewhere.
            Holds<
              Before<Pattern, "ddd"> | (Rest extends `d${infer More}` ? More : Rest),
              "d"
            > extends true
            ? Date
            : string
          : Date
        : Holds<Unquoted<Pattern>, "yy" | "MM" | "dd" | "HH" | "hh" | "H:" | "h:"> extends true
          ? string
          : Holds<Unquoted<Pattern>, "0" | "#" | ";"> extends true
            ? number
            : string;

type FormatValue<
  Format extends string,
  Pattern extends string = Exclude<Steps<Format>, KeepsType | "">,
> = [Extract<TrimStart<Pattern>, MakesText>] extends [never]
  ? [Pattern] extends [never]
    ? string
    : PatternValue<Pattern> | (Holds<`|${Format}`, "default(" | "|or("> extends true ? null : never)
  : string;

type FormatsOf<Uses> = Uses extends { keys: ""; kind: "value"; format: infer Format extends string }
  ? Format
  : never;
/** A first step may turn the value into what the pattern shows. */
type Converted<Format extends string> =
  Format extends `${"zone" | "epoch" | "duration"}(${string})${infer Rest}`
    ? FormatValue<Rest extends `|${infer Pattern}` ? Pattern : "G"> extends infer Read
      ? Format extends `zone${string}`
        ? Exclude<Read, number>
        : Date extends Read
          ? number
          : Format extends `duration${string}`
            ? Rest extends Holding<"words">
              ? string
              : number
            : string
      : never
    : FormatValue<Format>;

type Has<Uses, Shape> = [Extract<Uses, Shape>] extends [never] ? false : true;

/** `money` reads a number, and so do `iso` and `clock` where the template made their value of one. */
type ValuesOf<Formats> = Formats extends string
  ? true extends
      | Has<Steps<Formats>, CallOf<"money">>
      | Has<Formats, `epoch(${string})|iso${string}` | `duration(${string})|clock${string}`>
    ? number | (Holds<`|${Formats}`, "default(" | "|or("> extends true ? null : never)
    : Has<Steps<Formats>, "iso"> extends true
      ? string
      : Converted<Formats>
  : never;

/** A formatter of the user's hides ours, and gives text. */
type WithoutHidden<Uses, Given> = [keyof Given & ("formatters" | "customFormat")] extends [never]
  ? Uses
  : Uses extends Use
    ? Has<Steps<Uses["format"]>, CallOf<HiddenBy<Given>>> extends true
      ? Use<Uses["keys"], Uses["path"], Uses["kind"], "", Uses["where"]>
      : Uses
    : Uses;

type HiddenBy<Given> = ("money" | "iso" | "clock") &
  ("customFormat" extends keyof Given
    ? string
    : keyof NonNullable<Given["formatters" & keyof Given]>);

/** Placeholders of one path agree on the most exact type; parts of a date add up to one. */
type Printed<Formats, Values = ValuesOf<Formats>> = [Exclude<Values, string>] extends [never]
  ? [Holds<Formats, "yy">, Holds<Formats, "MM">, Holds<Formats, "dd">] extends [true, true, true]
    ? Date | string
    : Has<Steps<Formats & string>, "iso"> extends true
      ? Date | string
      : string
  : Exclude<Values, string>;

type Leaf<Uses> = Has<Uses, { keys: ""; kind: "if" }> extends true ? unknown : Shown<Uses>;

type Shown<Uses> =
  Has<Uses, { keys: ""; kind: "plural" | "ordinal" }> extends true
    ? number
    : | Printed<FormatsOf<Uses>>
      | (Has<Uses, { keys: ""; kind: "nullable" }> extends true ? null : never);

/** A key that only some branch shows may be absent. */
type SureKeys<Uses> = FirstKeys<Extract<Uses, { where: "top" }>>;

type Flat<Parts> = { [Key in keyof Parts]: Parts[Key] } & {};

type Members<Uses> = Flat<
  { [Key in SureKeys<Uses> as DecodeKey<Key>]: Value<Beneath<Uses, Key>> } & {
    [Key in Exclude<FirstKeys<Uses>, SureKeys<Uses>> as DecodeKey<Key>]?: Value<Beneath<Uses, Key>>;
  }
>;

type Tuple<Uses, Left = FirstKeys<Uses>, Items extends unknown[] = []> = [Left] extends [never]
  ? Items
  : Items["length"] extends 40
    ? Members<Uses>
    : Tuple<
        Uses,
        Exclude<Left, `${Items["length"]}`>,
        [
          ...Items,
          (
            | (`${Items["length"]}` extends Left
                ? Value<Beneath<Uses, `${Items["length"]}`>>
                : never)
            | (`${Items["length"]}` extends SureKeys<Uses> ? never : undefined)
          ),
        ]
      >;

type Value<Uses> = [FirstKeys<Uses>] extends [never]
  ? Leaf<Uses>
  : | ([FirstKeys<Uses>] extends [`${number}`] ? Tuple<Uses> : Members<Uses>)
    | (Has<Uses, { keys: "" }> extends true ? Leaf<Uses> : never);

/** A number too long for `number` comes back as a bigint or a numeral string, though typed `number`. */
export type Unformatted<Text extends string, Given> = Text extends unknown
  ? ReadTemplate<Text, DelimitersOf<Given>> extends infer Uses
    ? Unread extends
        | Uses
        | ([keyof Given & ("templates" | "syntax")] extends [never]
            ? never
            : string extends keyof Given
              ? never
              : "locale" | "limits" | "now" extends keyof Given
                ? never
                : Unread)
      ? Record<string, unknown>
      : [Uses] extends [never]
        ? Record<string, never>
        : Value<WithoutHidden<Uses, Given>>
    : never
  : never;
