// The engine without its features, which the option `use` hands in.
import { openCatalogue } from "./catalogue/catalogue";
import { createState } from "./catalogue/state";
import { coreSettings } from "./options/defaults";
import {
  columnsFeature,
  datesFeature,
  durationsFeature,
  fieldsFeature,
  intlFeature,
  logicFeature,
  numbersFeature,
  richFeature,
  textFeature,
} from "./options/features";
import { bindSettings } from "./options/formatter";
import type { CatalogueOptions, Feature, Options, UseOption, Widened } from "./options/options";
import { toSettings } from "./options/to-settings";
import type { BoundFormatter } from "./typing/calls";
import type { Catalogue, CreateCatalogue } from "./typing/catalogue";
import type { Exact } from "./typing/given-options";

export {
  CatalogueError,
  FormatWithError,
  LimitError,
  MissingValueError,
  TemplateSyntaxError,
  ValueFormatError,
} from "./base/errors";
export type { ErrorCode } from "./errors";
export type { CatalogueOptions, Feature, Options } from "./options/options";
export type { Part } from "./render/parts";
export type { Tags } from "./render/types";
export type { BoundFormatter, Template } from "./typing/calls";
export type { Catalogue, Translator, TypedCatalogue, TypedTranslator } from "./typing/catalogue";
export { trusted, type Trusted } from "./values/trusted";

/** .NET's formats for numbers and GUIDs. */
export const numbers: Feature = numbersFeature;
/** .NET's formats for dates, and dates with no format. */
export const dates: Feature = datesFeature;
/** .NET's formats for `TimeSpan`, with `duration` and `words`. */
export const durations: Feature = durationsFeature;
/** `upper`, `replace` and the other formatters that rewrite text. */
export const text: Feature = textFeature;
/** `left`, `right`, `center` and `truncate`. */
export const columns: Feature = columnsFeature;
/** `currency`, `date` and the other formatters that `Intl` writes. */
export const intl: Feature = intlFeature;

/** `if`, `let`, includes and the option `templates`, with `sort`, `where`, `reverse`, `split` and `json`. */
export const logic: Feature = logicFeature;
/** The `rich` methods of templates and translators. */
export const rich: Feature = richFeature;
/** The option `fields`. */
export const fields: Feature = fieldsFeature;

/** `formatWith` and `compile` with these features and options bound. */
export function createFormatter<const Given extends Widened<Options & UseOption> = object>(
  options?: Exact<Given, Options & UseOption>,
): BoundFormatter<Given> {
  return bindSettings(toSettings(options, coreSettings)) as BoundFormatter<Given>;
}

/** A catalogue from messages in memory. They compile on first use. */
export const createCatalogue = ((options: CatalogueOptions): Catalogue =>
  openCatalogue(createState(options, coreSettings))) as CreateCatalogue<
  CatalogueOptions & UseOption
>;
