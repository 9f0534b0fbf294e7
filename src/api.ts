// The calls of the full entry point, where the run-time code meets its public types.
import { captureSource, type Captured } from "./capture/capture";
import { openCatalogue } from "./catalogue/catalogue";
import { checkState } from "./catalogue/check";
import { createState } from "./catalogue/state";
import { findTemplateProblems } from "./check/check-template";
import type { Problem, TemplateProblem } from "./check/problem";
import { fullSettings, textSettings } from "./options/defaults";
import { bindSettings } from "./options/formatter";
import type {
  CatalogueOptions,
  Options,
  QueryOptions,
  UnformatOptions,
  Widened,
} from "./options/options";
import { toSettings } from "./options/to-settings";
import { escapeText } from "./parse/escape-text";
import type { Node } from "./parse/nodes";
import { parseTemplate } from "./parse/parse";
import { toPublicNodes } from "./parse/public-nodes";
import { toQuerySource, type Query } from "./query/to-query";
import { renderSource } from "./render/program";
import { createTemplate } from "./render/template";
import type { BoundFormatter, Compile, Fill, FormatWith, Template, TextCall } from "./typing/calls";
import type { Catalogue, CreateCatalogue } from "./typing/catalogue";
import type { Exact } from "./typing/given-options";
import type { Unformatted } from "./typing/unformatted";
import type { Matcher } from "./unformat/matcher";
import { cachedMatcher, matcherFor } from "./unformat/matcher-cache";

/** Fills a template with data. The template is parsed once, then served from a bounded cache. */
export const formatWith: FormatWith = (
  template: string,
  data?: unknown,
  options?: Options,
): string => renderSource(template, data, toSettings(options, textSettings));

/** The template, its text and its values, for a structured log. It never throws, and holds no more of a value than the text shows. */
export const capture: Fill<Captured, object, Options> = (
  template: string,
  data?: unknown,
  options?: Options,
): Captured => captureSource(template, data, options, textSettings);

/** A statement with a marker for each value, and the values for its driver. No value gets into the text. */
export const toQuery: Fill<Query, Pick<QueryOptions, "marker">, QueryOptions> = (
  template: string,
  data?: unknown,
  options?: QueryOptions,
): Query => toQuerySource(template, data, options, textSettings);

/** Parses a template for many uses. Syntax errors surface here. */
export const compile: Compile = (template: string, options?: Options): Template<string, never> =>
  createTemplate(template, toSettings(options, fullSettings)) as Template<string, never>;

/** `formatWith` and `compile` with these options bound. */
export function createFormatter<const Given extends Widened<Options> = object>(
  options?: Exact<Given, Options>,
): BoundFormatter<Given> {
  return bindSettings(toSettings(options, fullSettings)) as BoundFormatter<Given>;
}

/** The template as a tree of plain nodes with spans. */
export const parse: TextCall<Node[]> = (template: string, options?: Options): Node[] => {
  const settings = toSettings(options, fullSettings);
  return toPublicNodes(parseTemplate(template, settings), template, settings);
};

/** A template that renders as exactly this text. */
export const escapeTemplate: TextCall<string> = (text: string, options?: Options): string =>
  escapeText(text, toSettings(options, fullSettings));

/** Prepares a template for reading many texts. One that cannot be reversed is refused here. */
export function compileMatcher<
  Text extends string,
  const Given extends Widened<UnformatOptions> = object,
>(template: Text, options?: Exact<Given, UnformatOptions>): Matcher<Unformatted<Text, Given>> {
  return matcherFor(template, options) as Matcher<Unformatted<Text, Given>>;
}

/** The data that the template would write as this text; undefined where the text does not fit. */
export function unformat<
  Text extends string,
  const Given extends Widened<UnformatOptions> = object,
>(
  template: Text,
  text: string,
  options?: Exact<Given, UnformatOptions>,
): Unformatted<Text, Given> | undefined {
  return cachedMatcher(template, options).match(text) as Unformatted<Text, Given> | undefined;
}

/** A catalogue from messages in memory. They compile on first use. */
export const createCatalogue = ((options: CatalogueOptions): Catalogue =>
  openCatalogue(createState(options, fullSettings))) as CreateCatalogue<CatalogueOptions>;

/** Every mistake in a catalogue that can be found without data. */
export function checkCatalogue(options: Widened<CatalogueOptions>): Problem[] {
  return checkState(createState(options, fullSettings));
}

/** Every mistake in a template that can be found without data. Only bad options make it throw. */
export const checkTemplate: TextCall<TemplateProblem[]> = (
  template: string,
  options?: Options,
): TemplateProblem[] =>
  findTemplateProblems(template, toSettings(options, fullSettings), options?.locale);
