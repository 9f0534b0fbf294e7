// What a condition shows where it holds, what it shows where it does not, and what it compares.
import type { AllPresent, Differs, Equals } from "./facts";
import type { NoPath, ReadPath } from "./read-placeholder";
import type { FromRoot, Join, Scope } from "./scope";
import type { After, Before, Fuel40, Holding, Quote, ReadQuoted, Swap, TrimStart } from "./text";
import type { Item, ValueUse } from "./uses";

/** Quoted text becomes one word that starts with NUL, and keeps none of the marks that split words or labels. */
export type Masked<Text extends string, Done extends string = "", Fuel = Fuel40> =
  Text extends Holding<Quote>
    ? Before<Before<Text, '"'>, "'"> extends infer Head extends string
      ? [ReadQuoted<After<Text, Head>>, Fuel] extends [
          [infer Quoted extends string, infer Rest extends string],
          `.${infer Left}`,
        ]
        ? Masked<Rest, `${Done}${Head}\0${Mask<Quoted>}`, Left>
        : false
      : never
    : `${Done}${Text}`;

type Mask<Text extends string> = Swap<
  Swap<Swap<Swap<Swap<Text, " ", "\x01">, "(", "\x02">, ")", "\x03">, ",", "\x04">,
  "|",
  "\x05"
>;

type Unmask<Text extends string> = Swap<
  Swap<Swap<Swap<Swap<Text, "\x01", " ">, "\x02", "(">, "\x03", ")">, "\x04", ",">,
  "\x05",
  "|"
>;

/** The text that a masked word stands for; never for one with an escape. */
export type LabelOf<Word extends string> = Word extends `\0${infer Quoted}`
  ? Quoted extends Holding<"\\">
    ? never
    : Unmask<Quoted>
  : Word;

/** A side of a test. A path has no label, and a constant no keys. */
interface Side<Keys extends string = string, Path extends string = string, Label = string> {
  keys: Keys;
  path: Path;
  label: Label;
}

type SideOf<Word extends string, In extends Scope> = Word extends `\0${string}` | `${number}`
  ? Side<never, never, LabelOf<Word>>
  : Word extends NoPath
    ? Side<never, never, never>
    : ReadPath<`${Word}:`, In["open"], In["close"]> extends [
          infer Keys extends string,
          infer Path extends string,
          ":",
        ]
      ? Side<FromRoot<Keys, Path, In>, Path, never>
      : Side<never, never, never>;

export interface Reading<Yes = string, No = string, Uses = unknown, Rest = string> {
  yes: Yes;
  no: No;
  uses: Uses;
  rest: Rest;
}

type Negated<Read> = Read extends Reading
  ? Reading<Read["no"], Read["yes"], Read["uses"], Read["rest"]>
  : false;

export type LabelUse<Keys extends string, Path extends string, Label> = Label extends string
  ? ValueUse<Keys, Path, "label", Label>
  : never;

type Compared<One extends Side, Other extends Side> =
  | ValueUse<One["keys"], One["path"], "compared", "text">
  | LabelUse<One["keys"], One["path"], Other["label"]>;

type ReadIs<One extends Side, Other extends Side, Rest> = Reading<
  | AllPresent<One["keys"] | Other["keys"]>
  | Equals<One["keys"], Other["label"]>
  | Equals<Other["keys"], One["label"]>,
  Differs<One["keys"], Other["label"]> | Differs<Other["keys"], One["label"]>,
  Compared<One, Other> | Compared<Other, One>,
  Rest
>;

type ReadOrder<
  Both extends Side,
  Rest,
  Kind extends string = [Extract<Both["label"], `${number}`>] extends [never] ? "text" : "number",
> = Reading<
  AllPresent<Both["keys"]>,
  never,
  Both extends unknown ? ValueUse<Both["keys"], Both["path"], "compared", Kind> : never,
  Rest
>;

type ReadHas<List extends Side, Other extends Side, Rest> = Reading<
  AllPresent<List["keys"] | Other["keys"]>,
  never,
  LabelUse<Join<List["keys"], `.${Item}`>, `${List["path"]}[]`, Other["label"]>,
  Rest
>;

/** After a test's first side. */
type ReadTest<
  One extends Side,
  Text,
  In extends Scope,
> = Text extends `is not ${infer Word} ${infer Rest}`
  ? Negated<ReadIs<One, SideOf<Word, In>, Rest>>
  : Text extends `is ${infer Word} ${infer Rest}`
    ? ReadIs<One, SideOf<Word, In>, Rest>
    : Text extends `has ${infer Word} ${infer Rest}`
      ? ReadHas<One, SideOf<Word, In>, Rest>
      : Text extends `${"over" | "under" | "from" | "upto"} ${infer Word} ${infer Rest}`
        ? ReadOrder<One | SideOf<Word, In>, Rest>
        : Reading<
            AllPresent<One["keys"]> | Differs<One["keys"], "false" | "null" | "undefined">,
            Differs<One["keys"], "true">,
            never,
            Text
          >;

type ReadFactor<Text, In extends Scope, Depth> = [Text, Depth] extends [
  `${infer Word} ${infer Rest}`,
  `.${infer Deeper}`,
]
  ? Word extends "not"
    ? Negated<ReadFactor<Rest, In, Deeper>>
    : Word extends "("
      ? ReadOr<Rest, In, Deeper> extends Reading<infer Yes, infer No, infer Uses, `) ${infer Next}`>
        ? Reading<Yes, No, Uses, Next>
        : false
      : Word extends `${string}[\0${string}`
        ? false
        : ReadTest<SideOf<Word, In>, Rest, In>
  : false;

type ReadAnd<Text, In extends Scope, Depth, Yes = never, No = string, Uses = never> =
  ReadFactor<Text, In, Depth> extends infer Read extends Reading
    ? Read["rest"] extends `and ${infer Rest}`
      ? ReadAnd<Rest, In, Depth, Yes | Read["yes"], No & Read["no"], Uses | Read["uses"]>
      : Reading<Yes | Read["yes"], No & Read["no"], Uses | Read["uses"], Read["rest"]>
    : false;

type ReadOr<Text, In extends Scope, Depth, Yes = string, No = never, Uses = never> =
  ReadAnd<Text, In, Depth> extends infer Read extends Reading
    ? Read["rest"] extends `or ${infer Rest}`
      ? ReadOr<Rest, In, Depth, Yes & Read["yes"], No | Read["no"], Uses | Read["uses"]>
      : Reading<Yes & Read["yes"], No | Read["no"], Uses | Read["uses"], Read["rest"]>
    : false;

/** Each word with one space after it. False where there are too many. */
type Spaced<Text extends string, Done extends string = "", Fuel = `${Fuel40}${Fuel40}`> = [
  TrimStart<Text>,
  Fuel,
] extends [`${infer Word} ${infer Rest}`, `.${infer Left}`]
  ? Spaced<Rest, `${Done}${Word} `, Left>
  : TrimStart<Text> extends ""
    ? Done
    : false;

type WordsOf<Text> = Text extends string
  ? Spaced<`${Swap<Swap<Swap<Swap<Text, "(", " ( ">, ")", " ) ">, "\n", " ">, "\r", " ">} `>
  : false;

/** One that cannot be followed grants all, in both of its branches. */
export type ReadCondition<Text extends string, In extends Scope> =
  ReadOr<WordsOf<Masked<Text>>, In, "......"> extends infer Read extends Reading<
    string,
    string,
    unknown,
    ""
  >
    ? Read
    : Reading<string, string, never, "">;

/** The tests in the head of `<a:if(over 1, under 9) …>`, as a condition. */
export type ReadHead<Path extends string, Text extends string, In extends Scope> = ReadCondition<
  [Path] extends [never]
    ? ""
    : Text extends `(${infer Tests})${string}`
      ? Masked<Tests> extends infer Words extends string
        ? `${Path} ${Swap<Words, ",", ` and ${Path} `>}`
        : ""
      : Path,
  In
>;
