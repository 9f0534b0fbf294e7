// A literal template, read by the compiler into the paths that it uses. It follows the real
// parser on sound templates, and gives `Unread` for all else, which turns checking off.
import type { ReadBlockHead, ReadFormat, ReadLabel, ReadPath, ToFormat } from "./read-placeholder";
import type { After, Before, Fuel400, IsLiteral, ReadQuoted, TrimStart } from "./text";

/** Among a use's keys, any item of a list. */
export type Item = 0;

/** One placeholder. */
export interface Use {
  /** From the root, also where the path starts at a block's value. */
  keys: (string | Item)[];
  /** As `placeholders` gives it. */
  path: string;
  /** A block's keyword, or `value`. */
  kind: string;
  format: string;
  /** Whether the data may lack it. */
  optional: boolean;
  inBranch: boolean;
}

export type Unread = "unread";

/** A block being read. */
interface Frame {
  /** Null where the subject is quoted text, which no data has to supply. */
  keys: Use["keys"] | null;
  path: string;
  kind: string;
  /** The branch being read, and those before it. */
  label: string;
  labels: string;
  /** One `[` for each that is open as text. */
  brackets: string;
  /** The uses found before the block. */
  earlier: Use;
}

type State = [mode: "text" | "labels", rest: string, frames: Frame[], uses: Use];

type Change<Old, New> = { [Name in keyof Old]: Name extends keyof New ? New[Name] : Old[Name] };

type NewUse<Keys, Path, Kind, Format, Frames extends Frame[]> = Keys extends Use["keys"]
  ? {
      keys: Keys;
      path: Path;
      kind: Kind;
      format: Format;
      optional: Format extends `${string}default(${string}`
        ? true
        : "null" extends Frames[number]["label"]
          ? true
          : false;
      inBranch: Frames extends [] ? false : true;
    }
  : never;

type FromRoot<Keys extends string[], Path, Frames> = [Path, Frames] extends [
  `.${string}`,
  [infer Inner extends Frame, ...unknown[]],
]
  ? Inner["keys"] extends infer Base extends Use["keys"]
    ? [
        ...Base,
        ...(Inner["label"] extends "each" ? (Inner["kind"] extends "list" ? [Item] : []) : []),
        ...Keys,
      ]
    : null
  : Keys;

/** At a placeholder's format, or at its closer. */
type AtFormat<Text extends string, Keys, Path, Close extends string, Frames extends Frame[], Uses> =
  ReadBlockHead<TrimStart<Text>, Close> extends [infer Kind, infer Rest]
    ? [
        "labels",
        Rest,
        [
          {
            keys: Keys;
            path: Path;
            kind: Kind;
            label: "";
            labels: never;
            brackets: "";
            earlier: Uses;
          },
          ...Frames,
        ],
        never,
      ]
    : ReadFormat<Text, Close> extends [infer Format, infer Rest]
      ? ["text", Rest, Frames, Uses | NewUse<Keys, Path, "value", Format, Frames>]
      : Unread;

/** After an opener. */
type AtOpener<
  Text extends string,
  Open extends string,
  Close extends string,
  Frames extends Frame[],
  Uses,
> = Text extends `${Open}${infer Rest}`
  ? ["text", Rest, Frames, Uses]
  : TrimStart<Text> extends `"${string}`
    ? ReadQuoted<TrimStart<Text>> extends [string, infer Rest extends string]
      ? AtFormat<ToFormat<Rest, Close>, null, "", Close, Frames, Uses>
      : Unread
    : ReadPath<TrimStart<Text>, Open, Close> extends [
          infer Keys extends string[],
          infer Path,
          infer Rest extends string,
        ]
      ? AtFormat<ToFormat<Rest, Close>, FromRoot<Keys, Path, Frames>, Path, Close, Frames, Uses>
      : Unread;

/** In a branch, on an opener or a bracket. */
type AtMark<
  Text,
  Open extends string,
  Close extends string,
  Inner extends Frame,
  Outer extends Frame[],
  Uses,
> = Text extends `${Open}${infer Rest}`
  ? AtOpener<Rest, Open, Close, [Inner, ...Outer], Uses>
  : Text extends `[${infer Rest}`
    ? ["text", Rest, [Change<Inner, { brackets: `[${Inner["brackets"]}` }>, ...Outer], Uses]
    : Text extends `]${infer Rest}`
      ? Inner["brackets"] extends `[${infer Left}`
        ? ["text", Rest, [Change<Inner, { brackets: Left }>, ...Outer], Uses]
        : ["labels", Rest, [Inner, ...Outer], Uses]
      : Unread;

/** A `null` branch excuses the block's path, and all beneath it. */
type Excuse<Uses, Inner extends Frame> = ["null", Inner["keys"]] extends [
  Inner["labels"],
  infer Base extends unknown[],
]
  ? Uses extends { keys: [...Base, ...unknown[]] }
    ? Change<Uses, { optional: true }>
    : Uses
  : Uses;

/** In a block, between branches. */
type AtLabel<
  Text extends string,
  Close extends string,
  Inner extends Frame,
  Outer extends Frame[],
  Uses,
> = Text extends `${Close}${infer Rest}`
  ? [
      "text",
      Rest,
      Outer,
      (
        | Inner["earlier"]
        | Excuse<Uses | NewUse<Inner["keys"], Inner["path"], Inner["kind"], "", Outer>, Inner>
      ),
    ]
  : ReadLabel<Text> extends [infer Label, infer Rest]
    ? [
        "text",
        Rest,
        [Change<Inner, { label: Label; labels: Label | Inner["labels"] }>, ...Outer],
        Uses,
      ]
    : Unread;

type Step<Now extends State, Open extends string, Close extends string> = Now[2] extends [
  infer Inner extends Frame,
  ...infer Outer extends Frame[],
]
  ? Now[0] extends "labels"
    ? AtLabel<TrimStart<Now[1]>, Close, Inner, Outer, Now[3]>
    : AtMark<
        After<Now[1], Before<Before<Before<Now[1], "]">, "[">, Open>>,
        Open,
        Close,
        Inner,
        Outer,
        Now[3]
      >
  : Now[1] extends `${string}${Open}${infer Rest}`
    ? AtOpener<Rest, Open, Close, [], Now[3]>
    : { uses: Now[3] };

type Loop<Now, Open extends string, Close extends string, Fuel> = Now extends State
  ? Fuel extends `.${infer Left}`
    ? Loop<Step<Now, Open, Close>, Open, Close, Left>
    : Unread
  : Now extends { uses: infer Uses }
    ? Uses
    : Unread;

/** Delimiters that overlap each other or the grammar take more care than this reader has. */
type AreSimple<Open extends string, Close extends string> = [
  IsLiteral<Open>,
  IsLiteral<Close>,
] extends [true, true]
  ? `${Open}${Close}` extends `${string}${"[" | "]" | "(" | ")" | "." | "," | ":" | "|" | '"' | "'" | " "}${string}`
    ? false
    : [Open, Close] extends [Close, Open]
      ? true
      : Open extends `${string}${Close}${string}`
        ? false
        : Close extends `${string}${Open}${string}`
          ? false
          : true
  : false;

/** A union of `Use`, or `Unread`. */
export type ReadTemplate<Text extends string, Delimiters = ["<", ">"]> = Text extends unknown
  ? [IsLiteral<Text>, Delimiters] extends [
      true,
      readonly [infer Open extends string, infer Close extends string],
    ]
    ? AreSimple<Open, Close> extends true
      ? Loop<["text", Text, [], never], Open, Close, Fuel400>
      : Unread
    : Unread
  : never;
