// `<@key>`: another message, rendered as part of this call.
import { remember } from "../base/cache";
import { attempt, FormatWithError, quote, withPrefix } from "../base/errors";
import { factsOf } from "../base/facts";
import { checkIncludeDepth } from "../base/limits";
import { invalidFormat, spendSteps } from "../formats/context";
import { includedKey, type PlaceholderNode } from "../parse/nodes";
import { hasOwn } from "../resolve/kinds";
import { writeFound } from "./missing";
import { pad } from "./pad";
import { boundFor, cachedProgram } from "./program";
import { render, startRun } from "./render";
import type {
  Asked,
  Field,
  Including,
  Program,
  Run,
  Settings,
  WriteProgram,
  Writing,
} from "./types";

// An include costs about this many list items, and one that fails far more.
export const STEPS_PER_INCLUDE = 30;
const STEPS_PER_FAILURE = 2000;
const STEPS_PER_MISS = 8;

export function startIncluding(rewrite?: Including["rewrite"]): Including {
  return { trail: [], programs: new Map(), rewrite };
}

function writeWithin(
  run: Run,
  key: string,
  given: Program,
  data: unknown,
  settings: Settings,
): string {
  const { parts } = run;
  const { trail, programs, rewrite } = run.including!;
  const bound = boundFor(given, settings);
  const program = rewrite?.(bound) ?? bound;
  spendSteps(run, STEPS_PER_INCLUDE + program.cost * (settings.fields ? 4 : 1));
  const inner = startRun(program.source, data, settings, parts);
  inner.including = { trail: [...trail, key], programs, rewrite };
  inner.list = run.list;
  handSpending(run, inner);
  const written = parts?.length;
  try {
    const text = render(program, inner);
    run.growth += inner.growth;
    return text;
  } catch (error) {
    // Another locale may yet give this message.
    parts?.splice(written!);
    inner.steps += STEPS_PER_FAILURE;
    throw error;
  } finally {
    handSpending(inner, run);
  }
}

function handSpending(from: Run, to: Run): void {
  to.steps = from.steps;
  to.characters = from.characters;
  to.calls = from.calls;
}

/** Between them, these find a message by its key, even one that has only plural forms. */
export function sampleData({ syntax }: Settings): object[] {
  return syntax ? [{}, { count: 100 }, { count: 1 }, { count: 1, ordinal: true }] : [{}];
}

/** The key of the option `templates` that an include means with this data. */
export function templateKeyOf(
  wanted: string,
  data: unknown,
  settings: Settings,
): string | undefined {
  const { templates = {}, syntax, locale, language = locale } = settings;
  const find = (each: string): string | undefined => (hasOwn(templates, each) ? each : undefined);
  return syntax?.keys ? syntax.keys.find(wanted, data, language, find) : find(wanted);
}

/** It needs the parser, so compiled messages go without it. */
export function includeTemplate(
  wanted: string,
  data: unknown,
  write: WriteProgram,
  run: Run,
): string | undefined {
  const { settings } = run;
  const key = templateKeyOf(wanted, data, settings);
  if (key === undefined) return undefined;
  const bind = (): Program => cachedProgram(settings.templates![key]!, settings);
  return inTemplate(key, () => write(remember(run.including!.programs, key, bind), data, settings));
}

/** Runs `action`, and names this template in an error of ours. */
export function inTemplate<Result>(key: string, action: () => Result): Result {
  const result = attempt(action);
  if (!(result instanceof FormatWithError)) return result;
  throw factsOf(result).isNamed ? result : withPrefix(result, `Template ${quote(key)}: `);
}

/** Undefined where nothing has this key. */
export function include(key: string, data: unknown, run: Run, asked?: Asked): string | undefined {
  const { trail } = (run.including ??= startIncluding());
  const { settings } = run;
  const name = key + (asked?.form ?? "");
  if (trail.includes(name)) {
    const circle = [...trail.slice(trail.indexOf(name)), name].map(quote).join(" includes ");
    throw new FormatWithError("circular-message", `${circle}; take one of those includes out`);
  }
  checkIncludeDepth(settings.limits, trail.length);
  const write: WriteProgram = (...given) => writeWithin(run, name, ...given);
  try {
    const text =
      settings.includes?.find(key, data, write, asked) ??
      settings.rows.includeTemplate?.(key, data, write, run);
    if (text === undefined) spendSteps(run, STEPS_PER_MISS);
    return text;
  } catch (error) {
    // Its position is in the included message, and must stay.
    if (error instanceof FormatWithError && error.offset !== undefined) run.failure ??= error;
    throw error;
  }
}

/** A key of the data wins over a message of the same name. */
export function bindInclude(node: PlaceholderNode, usual: Writing): Writing {
  const key = includedKey(node)!;
  function write(value: unknown, run: Run, field: Field): string {
    const text =
      value === undefined ? pad(node, run, () => include(key, run.data, run)) : undefined;
    if (text === undefined) return writeFound(field, usual, value, run);
    const remedy = "cannot apply to an included message; put it inside that message";
    return node.format ? invalidFormat(node.format, remedy) : text;
  }
  return { write, takesMissing: true };
}
