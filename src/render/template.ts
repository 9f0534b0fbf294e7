// The templates and formatters that users hold.
import type { Feature } from "../formats/context";
import { need } from "../formats/features";
import type { Options, Placeholder } from "../options/options";
import type { Settings } from "../options/settings";
import { toSettings } from "../options/to-settings";
import { placeholdersIn } from "../syntax/nodes";
import { parseTemplate } from "../syntax/parse";
import type { Tags } from "./assemble";
import { renderParts, renderSource, renderText, toProgram, type Program } from "./compiled";
import { toPlaceholder } from "./render";
import type { Part } from "./run";

export interface RichFeature extends Feature {
  readonly toParts: (program: Program, data: unknown, settings: Settings, tags: Tags) => Part[];
  readonly assemble: (parts: readonly Part[], tags: Tags) => unknown[];
}

export function richFeatureOf(settings: Settings): RichFeature {
  return need("rich", "rich", settings) as RichFeature;
}

/** A compiled template as it is at run time; its public type also checks the data. */
export interface UntypedTemplate {
  readonly source: string;
  readonly placeholders: readonly Placeholder[];
  readonly formatWith: (data?: unknown) => string;
  readonly toParts: (data?: unknown) => Part[];
  readonly rich: (data: unknown, tags?: Tags) => unknown[];
}

export function createTemplate(source: string, settings: Settings): UntypedTemplate {
  const nodes = parseTemplate(source, settings);
  const program = toProgram(source, settings, nodes);
  return {
    source,
    placeholders: placeholdersIn(nodes)
      .filter((node) => node.scope !== "literal")
      .map(toPlaceholder),
    formatWith: (data?: unknown): string => renderText(program, data, settings),
    toParts: (data?: unknown): Part[] => renderParts(program, data, settings),
    rich(data: unknown, tags: Tags = {}): unknown[] {
      const { toParts, assemble } = richFeatureOf(settings);
      return assemble(toParts(program, data, settings, tags), tags);
    },
  };
}

export interface UntypedFormatter {
  readonly formatWith: (template: string, data?: unknown, options?: Options) => string;
  readonly compile: (template: string, options?: Options) => UntypedTemplate;
}

export function bindSettings(bound: Settings): UntypedFormatter {
  return {
    formatWith: (template, data, options) =>
      renderSource(template, data, toSettings(options, bound)),
    compile: (template, options) => createTemplate(template, toSettings(options, bound)),
  };
}
