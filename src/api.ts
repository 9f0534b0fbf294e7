// The rendering calls, where the run-time code meets its public types.
import { toSettings, type Options, type Settings } from "./render/options";
import { cachedProgram, createTemplate, renderText, type UntypedTemplate } from "./render/template";
import { escapeText } from "./syntax/escape-text";
import type { Node } from "./syntax/nodes";
import { parseTemplate } from "./syntax/parse";
import type { BoundFormatter, Compile, Exact, FormatWith } from "./typing/calls";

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
