// The public signatures of the rendering calls.
import type { Options } from "../options/options";
import type { Part } from "../render/parts";
import type { Placeholder, Tags } from "../render/types";
import type {
  AnyData,
  Binding,
  Checked,
  Complaint,
  TemplateNeeds,
  WithoutTags,
} from "./check-data";
import type { ReadTemplate } from "./read-template";
import type { Holding } from "./text";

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

/** The uses to check; none where the options leave the data open. */
export type Needs<Text extends string, Given> = Given extends unknown
  ? Loosens<Given> extends true
    ? never
    : // Where a closer may be text, the reader cannot tell where a block ends.
      [Option<Given, "doubling">, Text] extends ["opener", Holding<"[">]
      ? never
      : ReadTemplate<Text, DelimitersOf<Given>>
  : never;

/** A call without data is refused with the paths that it lacks. */
export type WithoutData<Uses> = [Binding<Uses>] extends [never]
  ? unknown
  : TemplateNeeds<Complaint<Binding<Uses>>>;

export type DataArgument<Data, Uses> = [Binding<Uses>] extends [never]
  ? [data?: AnyData]
  : [data: Checked<Data, Uses>];

/** Inferred options escape the compiler's check for misspelt names, so this repeats it. */
export type Exact<Given, Known> = Given & {
  readonly [Name in Exclude<keyof Given, keyof Known>]: never;
};

type Merged<Bound, Given> = [keyof Bound] extends [never]
  ? Given
  : Omit<Bound, keyof Given> & Given;

export type TagsNamed<Names extends PropertyKey, Element> = Tags<Element> & {
  readonly [Name in Names]: unknown;
};

/** A parsed template. `Template` alone is the type of any. */
export interface Template<Text extends string = string, Given = object> {
  readonly source: string;
  /** In source order, those in branches too. */
  readonly placeholders: readonly Placeholder[];
  formatWith<const Data extends AnyData>(...data: DataArgument<Data, Needs<Text, Given>>): string;
  /** The result in pieces, each value with its raw form. */
  toParts<const Data extends AnyData>(...data: DataArgument<Data, Needs<Text, Given>>): Part[];
  /** The result as strings, and what the functions of `tags` make of the template's tags. */
  rich<Element = never, Names extends PropertyKey = string, const Data extends AnyData = AnyData>(
    data: Checked<Data, WithoutTags<Needs<Text, Given>, Names>>,
    tags?: TagsNamed<Names, Element>,
  ): (string | Element)[];
}

export interface FormatWith<Bound = object> {
  <Text extends string>(template: Text & WithoutData<Needs<Text, Bound>>): string;
  <Text extends string, const Data extends AnyData>(
    template: Text,
    data: Checked<Data, Needs<Text, Bound>>,
  ): string;
  <Text extends string, const Data extends AnyData, const Given extends Options = Options>(
    template: Text,
    data: Checked<Data, Needs<Text, Merged<Bound, Given>>>,
    options: Exact<Given, Options> | undefined,
  ): string;
}

export interface Compile<Bound = object> {
  <Text extends string>(template: Text): Template<Text, Bound>;
  <Text extends string, const Given extends Options = Options>(
    template: Text,
    options: Exact<Given, Options> | undefined,
  ): Template<Text, Merged<Bound, Given>>;
}

/** `formatWith` and `compile` with options bound. A call's own options go on top. */
export interface BoundFormatter<Bound = Options> {
  readonly formatWith: FormatWith<Bound>;
  readonly compile: Compile<Bound>;
}
