// Compiled templates, and the cache behind formatWith.
import { BoundedCache } from "../cache";
import { checkLimit, LIMIT_NAMES, withinNesting } from "../limits";
import type { Settings } from "../options/settings";
import type { Syntax } from "../syntax/cursor";
import type { Node } from "../syntax/nodes";
import { parseTemplate } from "../syntax/parse";
import type { Adapter, Sequence } from "./field";
import { toSequence } from "./program";
import { render } from "./render";
import { startRun, tidyParts, type Part } from "./run";

export interface Program extends Sequence {
  readonly source: string;
  /** What it was parsed under. */
  readonly syntax: Syntax;
}

export function adapterOf({ dialect, logic }: Syntax): Adapter | undefined {
  return (dialect ?? logic) as Adapter | undefined;
}

export function toProgram(
  source: string,
  syntax: Syntax,
  nodes: readonly Node[] = parseTemplate(source, syntax),
): Program {
  const { head, fields, cost } = withinNesting(() => toSequence(nodes, adapterOf(syntax)));
  return { head, fields, cost, source, syntax };
}

export function renderText(
  program: Program,
  data: unknown,
  settings: Settings,
  parts?: Part[],
): string {
  if (!program.fields.length) checkLimit(settings.limits, "output", program.head.length);
  return render(program, startRun(program, data, settings, parts));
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
    a.hints === b.hints &&
    adapterOf(a) === adapterOf(b) &&
    (a.limits === b.limits || LIMIT_NAMES.every((name) => a.limits[name] === b.limits[name]))
  );
}

export function cachedProgram(source: string, settings: Settings): Program {
  const known = programs.get(source);
  if (known && parsesAlike(known.syntax, settings)) return known;
  // Only the syntax is kept: other settings may hold a request's globals and hooks.
  const { open, close, doublesCloser, keepMalformed, limits, hints, logic, dialect } = settings;
  return programs.keep(
    source,
    toProgram(source, { open, close, doublesCloser, keepMalformed, limits, hints, logic, dialect }),
  );
}

export function renderSource(source: string, data: unknown, settings: Settings): string {
  return renderText(cachedProgram(source, settings), data, settings);
}
