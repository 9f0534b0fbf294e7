// `<@key>`: another message, rendered as part of this call.
import { remember } from "../base/cache";
import { attempt, FormatWithError, quote, withPrefix } from "../base/errors";
import { factsOf } from "../base/facts";
import { checkIncludeDepth } from "../base/limits";
import { invalidFormat, spendSteps } from "../formats/context";
import { isCall, type Chain } from "../formats/step";
import { includedKey, passedBy } from "../parse/nodes";
import { hasOwn } from "../resolve/kinds";
import { bindNodes } from "./bind";
import { writeFound } from "./missing";
import { valueToName } from "./name";
import { pad } from "./pad";
import { partCount } from "./parts";
import { boundFor, cachedProgram, variantOf } from "./program";
import { render, startRun } from "./render";
import type {
  Asked,
  Field,
  Including,
  Passing,
  Program,
  Run,
  Settings,
  Site,
  WriteProgram,
  Writing,
} from "./types";

// An include costs about this many list items, and one that fails far more.
export const STEPS_PER_INCLUDE = 30;
const STEPS_PER_FAILURE = 2000;
const STEPS_PER_MISS = 8;
// An include with arguments may bind its message again.
const CHARACTERS_PER_STEP = 8;

export function startIncluding(rewrite?: Including["rewrite"]): Including {
  return { trail: [], programs: new Map(), rewrite };
}

function writeWithin(
  run: Run,
  key: string,
  given: Program,
  data: unknown,
  usual: Settings,
  { withNames, values, isValue }: Partial<Passing> = {},
): string {
  const parts = isValue ? undefined : run.parts;
  const settings = isValue ? { ...usual, escape: undefined, isolate: false } : usual;
  const { trail, programs, rewrite: outerRewrite } = run.including!;
  const rewrite = isValue ? undefined : outerRewrite;
  let bound = boundFor(given, settings);
  if (withNames) {
    spendSteps(run, bound.source.length / CHARACTERS_PER_STEP);
    bound = withNames(bound);
  }
  const program = rewrite?.(bound) ?? bound;
  spendSteps(run, STEPS_PER_INCLUDE + program.cost * (settings.fields ? 4 : 1));
  const inner = startRun(program.source, data, settings, parts);
  inner.including = { trail: [...trail, key], programs, rewrite };
  inner.list = run.list;
  inner.notes = run.notes;
  inner.slots = values && [...values];
  handSpending(run, inner);
  const written = partCount(inner);
  try {
    const text = render(program, inner);
    run.growth += inner.growth;
    return text;
  } catch (error) {
    // Another locale may yet give this message.
    parts?.all.splice(written);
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
  to.now = from.now;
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
export function include(
  key: string,
  data: unknown,
  run: Run,
  asked?: Asked,
  passing?: Passing,
): string | undefined {
  const { trail } = (run.including ??= startIncluding());
  const { settings } = run;
  const name = key + (asked?.form ?? "");
  if (trail.includes(name)) {
    const circle = [...trail.slice(trail.indexOf(name)), name].map(quote).join(" includes ");
    throw new FormatWithError("circular-message", `${circle}; take one of those includes out`);
  }
  checkIncludeDepth(settings.limits, trail.length);
  const write: WriteProgram = (...given) => writeWithin(run, name, ...given, passing);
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

/** Whether every step is for text, which is all that an included message is. */
export function isForText({ steps }: Chain): boolean {
  return steps.every((step) => isCall(step) && /^(text|any)$/.test(step.row?.takes ?? "any"));
}

/** A key of the data wins over a message of the same name. */
export function bindInclude({ node, format, binder }: Site, usual: Writing): Writing {
  const key = includedKey(node)!;
  const passed = passedBy(node).map((each) => binder.lookUp(each));
  const names = new Map(passed.map(({ node: { name }, read }) => [name!, read.standsFor]));
  // Includes that pass alike share one binding, or each level of them would multiply what is kept.
  const signature = `(${JSON.stringify([...names])})`;
  const withNames =
    passed[0] &&
    ((program: Program) =>
      variantOf(program, signature, () =>
        bindNodes(program.source, program.nodes, { ...program.rules, passed: names }),
      ));
  const isValue = !!node.format;

  function writeIncluded(run: Run): string | undefined {
    const values = passed.map((each) => valueToName(each.node, each.read(run, each), run));
    return include(key, run.data, run, undefined, { withNames, values, isValue });
  }

  function write(value: unknown, run: Run, field: Field): string {
    if (value !== undefined) return writeFound(field, usual, value, run);
    const text = isValue ? writeIncluded(run) : pad(node, run, () => writeIncluded(run));
    if (text !== undefined && !isValue) return text;
    if (text !== undefined && !isForText(format.chain)) {
      invalidFormat(
        node.format!,
        "cannot apply to an included message, which is text; put it inside that message",
      );
    }
    return writeFound(field, usual, text, run);
  }
  return { write, takesMissing: true };
}
