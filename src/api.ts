// The calls on one template, where the run-time code meets its public types.
import { toSettings, type Options, type Settings } from "./render/options";
import { cachedProgram, createTemplate, renderText, type UntypedTemplate } from "./render/template";
import { escapeText } from "./syntax/escape-text";
import type { Node } from "./syntax/nodes";
import { parseTemplate } from "./syntax/parse";
import type { BoundFormatter, Compile, Exact, FormatWith } from "./typing/calls";
import type { Unformatted } from "./typing/unformatted";
import type { Matcher } from "./unformat/matcher";
import { cachedMatcher, matcherFor, type UnformatOptions } from "./unformat/options";

function formatUnder(settings: Settings, template: string, data: unknown): string {
  return renderText(cachedProgram(template, settings), data, settings);
}

/** Fills a template with data. The template is parsed once, then served from a bounded cache. */
export const formatWith: FormatWith = (
  template: string,
  data?: unknown,
  options?: Options,
): string => formatUnder(toSettings(options), template, data);

/** Parses a template for many uses. Syntax errors surface here. */
export const compile: Compile = (template: string, options?: Options): UntypedTemplate =>
  createTemplate(template, toSettings(options));

/** `formatWith` and `compile` with these options bound. */
export function createFormatter<const Given extends Options = object>(
  options?: Exact<Given, Options>,
): BoundFormatter<Given> {
  const bound = toSettings(options);
  return {
    formatWith: (template: string, data?: unknown, more?: Options): string =>
      formatUnder(toSettings(more, bound), template, data),
    compile: (template: string, more?: Options): UntypedTemplate =>
      createTemplate(template, toSettings(more, bound)),
  };
}

/** The template as a tree of plain nodes with spans. */
export function parse(template: string, options?: Options): Node[] {
  return parseTemplate(template, toSettings(options));
}

/** A template that renders as exactly this text. */
export function escapeTemplate(text: string, options?: Options): string {
  return escapeText(text, toSettings(options));
}

/** Prepares a template for reading many texts. One that cannot be reversed is refused here. */
export function compileMatcher<Text extends string, const Given extends UnformatOptions = object>(
  template: Text,
  options?: Exact<Given, UnformatOptions>,
): Matcher<Unformatted<Text, Given>> {
  return matcherFor(template, options) as Matcher<Unformatted<Text, Given>>;
}

/** The data that the template would write as this text; undefined where the text does not fit. */
export function unformat<Text extends string, const Given extends UnformatOptions = object>(
  template: Text,
  text: string,
  options?: Exact<Given, UnformatOptions>,
): Unformatted<Text, Given> | undefined {
  return cachedMatcher(template, options).match(text) as Unformatted<Text, Given> | undefined;
}
