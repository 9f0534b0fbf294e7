// The public signatures of the rendering calls.
import type { Options, Widened } from "../options/options";
import type { Part } from "../render/parts";
import type { Placeholder, Tags } from "../render/types";
import type { AnyData, Binding, Complaint, WithoutTags } from "./check-data";
import type { Checked, Lacks, TemplateNeeds, WhileGeneric } from "./checked";
import type { Exact, Merged, Needs } from "./given-options";

/** A call without data is refused with the paths that it lacks. */
export type WithoutData<Uses> = [Binding<Uses>] extends [never]
  ? unknown
  : TemplateNeeds<Complaint<Binding<Uses>>>;

export type DataArgument<Data, Uses> = [Binding<Uses>] extends [never]
  ? [data?: AnyData]
  : [data: Checked<Data, Uses>];

/** The type of the data in a function of your own that takes a template, so that its calls are checked too. */
export type DataFor<Text extends string, Data, Given = object> = Checked<Data, Needs<Text, Given>> &
  Whole<Data>;

/** Nothing, once `Data` is known. Until then, it keeps the compiler from taking the check apart where the data is handed on. */
type Whole<Data> = [Data] extends [never] ? unknown : unknown;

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
  toParts<const Data extends AnyData>(
    ...data: DataArgument<Data, Needs<Text, Given> | "parts">
  ): Part[];
  /** The result as strings, and what the functions of `tags` make of the template's tags. */
  rich<Element = never, Names extends PropertyKey = string, const Data extends AnyData = AnyData>(
    data: Checked<Data, WithoutTags<Needs<Text, Given>, Names> | "parts">,
    tags?: TagsNamed<Names, Element>,
  ): (string | Element)[];
}

/** A call that takes a template, its data and perhaps options. `Known` are the options that it has. */
export interface Fill<Result, Bound, Known> {
  <Text extends string>(template: Text & WithoutData<Needs<Text, Bound>>): Result;
  <Text extends string, const Data extends AnyData>(
    template: Text,
    data: Checked<Data, Needs<Text, Bound>>,
  ): Result;
  <Text extends string, const Data extends AnyData, const Given extends Widened<Known> = Known>(
    template: Text,
    data: Checked<Data, Needs<Text, Merged<Bound, Given>>>,
    options: Exact<Given, Known> | undefined,
  ): Result;
}

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- programs may add to it
export interface FormatWith<Bound = object> extends Fill<string, Bound, Options> {}

/** Rows whose type has what the template needs; otherwise the paths that it lacks. */
type CheckedRows<Row, Uses> = [Lacks<Row, Uses>] extends [never]
  ? Iterable<Row> | AsyncIterable<Row>
  : NoInfer<
      | TemplateNeeds<Lacks<Row, Uses>>
      | WhileGeneric<
          Lacks<Row, Uses>,
          Iterable<Checked<Row, Uses>> | AsyncIterable<Checked<Row, Uses>>
        >
    >;

export interface FormatRows<Result> {
  <Text extends string, Row>(template: Text, rows: CheckedRows<Row, Needs<Text, object>>): Result;
  <Text extends string, Row, const Given extends Widened<Options> = Options>(
    template: Text,
    rows: CheckedRows<Row, Needs<Text, Given>>,
    options: Exact<Given, Options> | undefined,
  ): Result;
}

export interface Compile<Bound = object> {
  <Text extends string>(template: Text): Template<Text, Bound>;
  <Text extends string, const Given extends Widened<Options> = Options>(
    template: Text,
    options: Exact<Given, Options> | undefined,
  ): Template<Text, Merged<Bound, Given>>;
}

/** `formatWith` and `compile` with options bound. A call's own options go on top. */
export interface BoundFormatter<Bound = Options> {
  readonly formatWith: FormatWith<Bound>;
  readonly compile: Compile<Bound>;
}

/** A call on a text that needs no data. The first signature is for options that are kept in a constant. */
export interface TextCall<Result> {
  <const Given extends Widened<Options>>(text: string, options: Exact<Given, Options>): Result;
  (text: string, options?: Options): Result;
}
