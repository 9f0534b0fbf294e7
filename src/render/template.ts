// Compiled templates, and the cache behind formatWith.
import { BoundedCache } from "../cache";
import { checkLimit, LIMIT_NAMES, withinNesting } from "../limits";
import type { Options, Placeholder } from "../options/options";
import type { Settings } from "../options/settings";
import { toSettings } from "../options/to-settings";
import type { Resolver } from "../resolve/resolve";
import type { Syntax } from "../syntax/cursor";
import { placeholdersIn, type Node } from "../syntax/nodes";
import { parseTemplate } from "../syntax/parse";
import type { Sequence } from "./field";
import { toSequence } from "./program";
import { render, toPlaceholder } from "./render";
import { startRun, tidyParts, type Part } from "./run";

export interface Program extends Sequence {
  readonly source: string;
  /** What it was parsed under. */
  readonly syntax: Syntax;
}

export function toProgram(
  source: string,
  syntax: Syntax,
  nodes: readonly Node[] = parseTemplate(source, syntax),
): Program {
  const { head, fields, cost } = withinNesting(() => toSequence(nodes));
  return { head, fields, cost, source, syntax };
}

export function renderText(
  program: Program,
  data: unknown,
  settings: Settings,
  parts?: Part[],
  resolver?: Resolver,
): string {
  if (!program.fields.length) checkLimit(settings.limits, "output", program.head.length);
  return render(program, startRun(program.source, data, settings, parts, resolver));
}

export function renderParts(program: Program, data: unknown, settings: Settings): Part[] {
  const parts: Part[] = [];
  renderText(program, data, settings, parts);
  return tidyParts(parts);
}

const programs = /* @__PURE__ */ new BoundedCache<string, Program>(1000, 25e4);

function parsesAlike(a: Syntax, b: Syntax): boolean {
  return (
    a.open === b.open &&
    a.close === b.close &&
    a.doublesCloser === b.doublesCloser &&
    a.keepMalformed === b.keepMalformed &&
    (a.limits === b.limits || LIMIT_NAMES.every((name) => a.limits[name] === b.limits[name]))
  );
}

function cachedProgram(source: string, settings: Settings): Program {
  const known = programs.get(source);
  if (known && parsesAlike(known.syntax, settings)) return known;
  // Only the syntax is kept: other settings may hold a request's globals and hooks.
  const { open, close, doublesCloser, keepMalformed, limits, hints } = settings;
  return programs.keep(
    source,
    toProgram(source, { open, close, doublesCloser, keepMalformed, limits, hints }),
  );
}

export function renderSource(source: string, data: unknown, settings: Settings): string {
  return renderText(cachedProgram(source, settings), data, settings);
}

/** A compiled template as it is at run time; its public type also checks the data. */
export interface UntypedTemplate {
  readonly source: string;
  readonly placeholders: readonly Placeholder[];
  readonly formatWith: (data?: unknown) => string;
  readonly toParts: (data?: unknown) => Part[];
}

export function createTemplate(source: string, settings: Settings): UntypedTemplate {
  const nodes = parseTemplate(source, settings);
  const program = toProgram(source, settings, nodes);
  return {
    source,
    placeholders: withinNesting(() => placeholdersIn(nodes))
      .filter((node) => node.scope !== "literal")
      .map(toPlaceholder),
    formatWith: (data?: unknown): string => renderText(program, data, settings),
    toParts: (data?: unknown): Part[] => renderParts(program, data, settings),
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
