// Programs, and the cache behind formatWith.
import { BoundedCache, detached, remember } from "../base/cache";
import { checkLimit, LIMIT_NAMES } from "../base/limits";
import type { Node } from "../parse/nodes";
import { parseTemplate } from "../parse/parse";
import { bindNodes } from "./bind";
import { Parts, tidyParts, type Part } from "./parts";
import { render, startRun } from "./render";
import type { BindRules, Program, Settings } from "./types";

/** Only these are kept: other settings may hold a request's globals and hooks. */
function toBindRules(parsed: BindRules, bound: BindRules): BindRules {
  const { syntax, open, close, doublesCloser, keepMalformed, keepsMissing, trimBlocks, limits } =
    parsed;
  const { rows, formatterNames, hasCustomFormat, fields, described, ignoreCase, bindingKey } =
    bound;
  return {
    syntax,
    open,
    close,
    doublesCloser,
    keepMalformed,
    keepsMissing,
    trimBlocks,
    limits,
    rows,
    formatterNames,
    hasCustomFormat,
    fields,
    described,
    ignoreCase,
    bindingKey,
  };
}

export function toProgram(
  source: string,
  settings: Settings,
  nodes: readonly Node[] = parseTemplate(source, settings),
): Program {
  return bindNodes(source, nodes, toBindRules(settings, settings));
}

const variants = /* @__PURE__ */ new WeakMap<Program, BoundedCache<string, Program>>();

/** The same template, bound in another way that `key` stands for. */
export function variantOf(program: Program, key: string, bind: () => Program): Program {
  const known = remember(variants, program, () => new BoundedCache(8));
  return known.get(key) ?? known.keep(key, bind());
}

/** One call of a catalogue's message or of a cached template may bring formatters or fields of its own. */
export function boundFor(program: Program, settings: Settings): Program {
  const { source, nodes, rules } = program;
  if (rules.bindingKey === settings.bindingKey) return program;
  return variantOf(program, settings.bindingKey, () =>
    bindNodes(source, nodes, toBindRules({ ...rules, limits: settings.limits }, settings)),
  );
}

/** For a program that is bound under these settings. */
export function renderBound(
  program: Program,
  data: unknown,
  settings: Settings,
  parts?: Parts,
): string {
  if (!program.fields.length) checkLimit(settings.limits, "output", program.head.length);
  return render(program, startRun(program.source, data, settings, parts));
}

export function renderText(
  program: Program,
  data: unknown,
  settings: Settings,
  parts?: Parts,
): string {
  return renderBound(boundFor(program, settings), data, settings, parts);
}

export function renderParts(program: Program, data: unknown, settings: Settings): Part[] {
  const parts = new Parts();
  renderText(program, data, settings, parts);
  return tidyParts(parts.all);
}

const programs = /* @__PURE__ */ new BoundedCache<string, Program>(1000, 25e4);

/** Marks of the texts that have come once. Many never come again, and keeping their programs would triple their cost. */
const seen = /* @__PURE__ */ new Int32Array(4096);

/** Two texts with one mark only get into the cache sooner, so a long text's mark is of some of its characters. */
function markOf(source: string): number {
  const stride = (source.length >> 7) + 1;
  let mark = source.length;
  for (let at = source.length - 1; at >= 0; at -= stride) {
    mark = (Math.imul(mark, 31) + source.charCodeAt(at)) | 0;
  }
  return mark;
}

function comesAgain(source: string): boolean {
  const mark = markOf(source);
  const slot = mark & (seen.length - 1);
  const isSeen = seen[slot] === mark;
  seen[slot] = mark;
  return isSeen;
}

function parsesAlike(a: BindRules, b: BindRules): boolean {
  return (
    a.open === b.open &&
    a.close === b.close &&
    a.doublesCloser === b.doublesCloser &&
    a.keepMalformed === b.keepMalformed &&
    a.keepsMissing === b.keepsMissing &&
    a.trimBlocks === b.trimBlocks &&
    a.syntax === b.syntax &&
    (a.limits === b.limits || LIMIT_NAMES.every((name) => a.limits[name] === b.limits[name]))
  );
}

export function cachedProgram(source: string, settings: Settings): Program {
  const known = programs.get(source);
  if (known && parsesAlike(known.rules, settings)) return known;
  if (typeof source !== "string" || !comesAgain(source)) return toProgram(source, settings);
  const own = detached(source);
  return programs.keep(own, toProgram(own, settings));
}

export function renderSource(source: string, data: unknown, settings: Settings): string {
  return renderText(cachedProgram(source, settings), data, settings);
}
