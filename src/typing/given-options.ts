// The options of a call, as the compiler infers them.
import type { Widened, Worded } from "../options/options";
import type { Declared, HasStandIn } from "./check-data";
import type { UsersFormatter } from "./format-takes";
import type { ReadTemplate } from "./read-template";
import type { ChecksValues, RegisteredOptions } from "./register";
import type { Holding } from "./text";

/** Inferred options escape the compiler's checks for misspelt names and words, so this repeats them. It also types the parameters of hooks. */
export type Exact<Given, Known> = Given &
  Widened<Known> & {
    readonly [Name in Exclude<keyof Given, keyof Known>]: never;
  } & {
    readonly [Name in keyof Given & keyof Known & Worded]?: string extends Given[Name]
      ? unknown
      : Known[Name];
  };

export type Merged<Bound, Given> = [keyof Bound] extends [never]
  ? Given
  : Omit<Bound, keyof Given> & Given;

export type DelimitersOf<Given> = "delimiters" extends keyof Given
  ? Given["delimiters"]
  : ["<", ">"];

type Option<Given, Name> = Name extends keyof Given ? Given[Name] : undefined;

/** Whether these options let a template render without some of its paths. */
type Loosens<Given> =
  Option<Given, "syntax" | "onMissing" | "onMalformed" | "globals" | "ignoreCase"> extends
    "throw" | false | undefined
    ? false
    : true;

type IsStrict<Given> = true extends (
  "strict" extends keyof Given ? Given["strict"] : Option<RegisteredOptions, "strict">
)
  ? true
  : false;

/** Without a bracket there is no block, and so no closer that matters. */
type CloserIsText<Text, Given> = ["opener", Text] extends [Option<Given, "doubling">, Holding<"[">]
  ? true
  : false;

type NamesIn<Formatters> = Formatters extends object ? keyof Formatters & string : never;

type MannerOf<Given> = ChecksValues extends false
  ? never
  : | Extract<Option<Given, "~gives">, string>
    | ("marker" extends keyof Given ? "query" : never)
    | (IsStrict<Given> extends true ? "strict" : never)
    | (Option<Given, "customFormat"> extends undefined ? never : "custom format")
    | UsersFormatter<NamesIn<Option<Given, "formatters">>>;

/** In a query, a misspelt path under `default(null)` would write null over a column. */
type UsesOf<
  Text extends string,
  Given,
  Uses = ReadTemplate<Text, DelimitersOf<Given>, CloserIsText<Text, Given>, IsStrict<Given>>,
> =
  | Uses
  | MannerOf<Given>
  | ("marker" extends keyof Given
      ? Declared<Uses, HasStandIn>
      : IsStrict<Given> extends true
        ? Declared<Uses>
        : never);

/** The uses to check; none where the options leave the data open. A formatter of the user's hides our `sum`. */
export type Needs<Text extends string, Given> = Given extends unknown
  ? Loosens<Given> extends true
    ? never
    : "sum" extends keyof Option<Given, "formatters">
      ? Exclude<UsesOf<Text, Given>, { kind: "sum" }>
      : UsesOf<Text, Given>
  : never;

/** Stands among the options of a compiled message that gives parts, whose values need no text. */
export interface GivingParts {
  readonly "~gives": "compiled" | "shared" | "parts";
}
