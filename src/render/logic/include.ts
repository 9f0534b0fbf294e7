// `<@key>`: another message, rendered as part of this call.
import { attempt, FormatWithError, quote, withPrefix } from "../../errors";
import { spendSteps } from "../../formats/context";
import { checkIncludeDepth } from "../../limits";
import type { Settings } from "../../options/settings";
import { hasOwn } from "../../resolve/kinds";
import { cachedProgram, type Program } from "../compiled";
import { render } from "../render";
import { startRun, type Run } from "../run";

export type WriteProgram = (program: Program, data: unknown, settings: Settings) => string;

/** A catalogue's messages, as one reader has them. */
export interface Includes {
  /** Writes the message for this key, or gives undefined where there is none. */
  readonly find: (key: string, data: unknown, write: WriteProgram) => string | undefined;
  /** The catalogue's text for a key that it lacks. */
  readonly onMissing?: (key: string) => string | undefined;
}

export interface IncludingSettings extends Settings {
  readonly includes?: Includes | undefined;
  /** The feature brings `includeTemplate`, so that compiled messages need no parser for it. */
  readonly logic?: (Settings["logic"] & { includeTemplate?: typeof includeTemplate }) | undefined;
}

export interface IncludingRun extends Run {
  /** The keys being included, outermost first. */
  trail?: readonly string[];
  /** Those of `templates` that this call has compiled. */
  compiled?: Map<string, Program>;
  /** What is done to each message before it is rendered. */
  rewrite?: ((program: Program) => Program) | undefined;
}

// An include costs about this many list items, and one that fails far more.
export const STEPS_PER_INCLUDE = 30;
const STEPS_PER_FAILURE = 2000;
const STEPS_PER_MISS = 8;

function writeWithin(
  run: IncludingRun,
  key: string,
  given: Program,
  data: unknown,
  settings: Settings,
): string {
  const { parts, rewrite, trail = [] } = run;
  const program = rewrite?.(given) ?? given;
  spendSteps(run, STEPS_PER_INCLUDE + program.cost * (settings.fields ? 4 : 1));
  const { steps, characters, calls, list, compiled } = run;
  const inner: IncludingRun = Object.assign(startRun(program, data, settings, parts), {
    steps,
    characters,
    calls,
    list,
    compiled,
    rewrite,
    trail: [...trail, key],
  });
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
    Object.assign(run, { steps: inner.steps, characters: inner.characters, calls: inner.calls });
  }
}

/** From the option `templates`. */
export function includeTemplate(
  key: string,
  data: unknown,
  write: WriteProgram,
  run: IncludingRun,
): string | undefined {
  const { settings } = run;
  const { templates = {} } = settings;
  if (!hasOwn(templates, key)) return undefined;
  const compiled = (run.compiled ??= new Map<string, Program>());
  return inTemplate(key, () =>
    write(
      compiled.get(key) ?? compiled.set(key, cachedProgram(templates[key]!, settings)).get(key)!,
      data,
      settings,
    ),
  );
}

/** Runs `action`, and names this template in an error of ours. */
export function inTemplate<Result>(key: string, action: () => Result): Result {
  const result = attempt(action);
  if (!(result instanceof FormatWithError)) return result;
  throw isNamedAlready(result) ? result : withPrefix(result, `Template ${quote(key)}: `);
}

/** Whether an error already names the innermost message, which is the one that its position is in. */
export function isNamedAlready({ message }: FormatWithError): boolean {
  return /^(Template|(.*: )?Message) "/.test(message);
}

/** Undefined where nothing has this key. */
export function include(key: string, data: unknown, run: IncludingRun): string | undefined {
  const { trail = [] } = run;
  const settings = run.settings as IncludingSettings;
  if (trail.includes(key)) {
    const circle = [...trail.slice(trail.indexOf(key)), key].map(quote).join(" includes ");
    throw new FormatWithError("circular-message", `${circle}; take one of those includes out`);
  }
  checkIncludeDepth(settings.limits, trail.length);
  const write: WriteProgram = (...given) => writeWithin(run, key, ...given);
  try {
    const text =
      settings.includes?.find(key, data, write) ??
      settings.logic?.includeTemplate?.(key, data, write, run);
    if (text === undefined) spendSteps(run, STEPS_PER_MISS);
    return text;
  } catch (error) {
    // Its position is in the included message, and must stay.
    if (error instanceof FormatWithError && error.offset !== undefined) run.failure ??= error;
    throw error;
  }
}
