// Compiled templates, and the cache behind formatWith.
import { BoundedCache } from "../cache";
import { exceed } from "../limits";
import type { Syntax } from "../syntax/cursor";
import { placeholdersIn } from "../syntax/nodes";
import { parseTemplate } from "../syntax/parse";
import type { Placeholder, Settings } from "./options";
import { toSequence, type Sequence } from "./program";
import { render, toPlaceholder } from "./render";
import { startRun, tidyParts, type Part } from "./run";

export interface Program {
  readonly source: string;
  readonly sequence: Sequence;
}

export function toProgram(source: string, syntax: Syntax): Program {
  return { source, sequence: toSequence(parseTemplate(source, syntax)) };
}

export function renderText(
  { source, sequence }: Program,
  data: unknown,
  settings: Settings,
  parts?: Part[],
): string {
  if (sequence.head.length > settings.limits.output) exceed(settings.limits, "output");
  return render(sequence, startRun(source, data, settings, parts));
}

export function renderParts(program: Program, data: unknown, settings: Settings): Part[] {
  const parts: Part[] = [];
  renderText(program, data, settings, parts);
  return tidyParts(parts);
}

interface Cached extends Program {
  readonly syntax: Syntax;
}

const programs = /* @__PURE__ */ new BoundedCache<string, Cached>(1000, 25e4);

function parsesAlike(a: Syntax, b: Syntax): boolean {
  return (
    a.open === b.open &&
    a.close === b.close &&
    a.keepMalformed === b.keepMalformed &&
    a.limits.template === b.limits.template &&
    a.limits.nesting === b.limits.nesting &&
    a.limits.width === b.limits.width
  );
}

export function cachedProgram(source: string, settings: Syntax): Program {
  const known = programs.get(source);
  if (known && parsesAlike(known.syntax, settings)) return known;
  // Only the syntax is kept: the settings may hold a request's globals and hooks.
  const { open, close, keepMalformed, limits } = settings;
  const syntax = { open, close, keepMalformed, limits };
  return programs.keep(source, {
    source,
    sequence: toSequence(parseTemplate(source, syntax)),
    syntax,
  });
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
  const program = { source, sequence: toSequence(nodes) };
  return {
    source,
    placeholders: placeholdersIn(nodes)
      .filter((node) => node.scope !== "literal")
      .map(toPlaceholder),
    formatWith: (data?: unknown): string => renderText(program, data, settings),
    toParts: (data?: unknown): Part[] => renderParts(program, data, settings),
  };
}
