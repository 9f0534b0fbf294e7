import { FormatWithError } from "../base/errors";
import { withinNesting } from "../base/limits";
import { requireText } from "../parse/parse";
import { toProgram } from "../render/program";
import { startRun } from "../render/render";
import type { Run, Settings } from "../render/types";
import { isNumber } from "../values/read-value";
import { agree, paddingFits } from "./agree";
import { buildRoot, toShape, type Shape } from "./build-data";
import { firstGuess } from "./first-guess";
import { toPlan, type Plan } from "./plan";
import { Search, type Frame } from "./search";

export interface Match<Data = unknown> {
  data: Data;
  start: number;
  end: number;
}

export interface Matcher<Data = unknown> {
  /** The data in a text that fits the template from start to end. */
  readonly match: (text: string) => Data | undefined;
  /** Every place in a text that fits, in order and without overlaps. */
  readonly matchAll: (text: string) => IterableIterator<Match<Data>>;
}

interface Reverse {
  readonly plan: Plan;
  readonly shape: Shape;
  readonly refusesAmbiguity: boolean;
}

/** The value of each slot on a walk; undefined if its placeholders disagree. */
function valuesOn({ frames, haystack }: Search, run: Run): unknown[] | undefined {
  const values: unknown[] = [];
  let shared: Map<number, Frame[]> | undefined;
  let isPadded = false;
  for (const frame of frames) {
    const { slot } = frame.element;
    if (!slot) isPadded = true;
    else if (slot.uses === 1 && frame.reading) values[slot.index] = frame.reading.value;
    else if ((shared ??= new Map()).has(slot.index)) shared.get(slot.index)!.push(frame);
    else shared.set(slot.index, [frame]);
  }
  if (isPadded && !paddingFits(frames, haystack)) return undefined;
  for (const [index, group] of shared ?? []) {
    if ((values[index] = agree(group, run)) === undefined) return undefined;
  }
  return values;
}

/** Data as JSON, with a bigint as its digits. */
export function stringify(data: unknown): string {
  return JSON.stringify(data, (_, value: unknown) =>
    typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value))
      ? `${value}`
      : value,
  );
}

function ambiguous(...readings: unknown[]): never {
  const shown = readings
    .map(stringify)
    .map((json) => `\n  ${json.length > 500 ? `${json.slice(0, 500)}…` : json}`);
  throw new FormatWithError(
    "ambiguous-match",
    `The text has more than one reading:${shown.join("")}`,
  );
}

function splitsDigits(text: string, at: number): boolean {
  return at > 0 && /^\d\d$/.test(text.slice(at - 1, at + 1));
}

/** Whether a walk's last field is only the start of a number, as `987` is of `98765`. */
function cutsNumber({ frames, haystack }: Search, end: number): boolean {
  const last = frames.at(-1);
  return isNumber(last?.reading?.value) && last!.option === end && splitsDigits(haystack, end);
}

function matchAt(
  { plan, shape, refusesAmbiguity }: Reverse,
  search: Search,
  start: number,
  run: Run,
): Match | undefined {
  let first: Match | undefined;
  for (let end = search.begin(start); end >= 0; end = search.next()) {
    const isWanted = first
      ? end === first.end
      : !plan.isScan || (end > start && !cutsNumber(search, end));
    const values = isWanted && valuesOn(search, run);
    if (!values) continue;
    const data = buildRoot(shape, values);
    if (first && stringify(data) !== stringify(first.data)) {
      return refusesAmbiguity ? ambiguous(first.data, data) : undefined;
    }
    // Digits beyond a column may be its neighbour's, so such a reading must be the only one.
    if (!first && !refusesAmbiguity && !search.frames.some(({ reading }) => reading?.overflows)) {
      return { data, start, end };
    }
    first ??= { data, start, end };
  }
  return first;
}

/** The next place after `start` where a match could begin; never in the middle of a number. */
function nextStart({ first }: Plan, { haystack }: Search, start: number): number {
  const isPlainText =
    first.kind === "stretch" &&
    first.reader?.isFree &&
    first.reader.isVerbatim &&
    first.slot!.uses === 1;
  // Plain text that failed from here fails from anywhere later on its line.
  const skipped = isPlainText ? /[^\r\n]*[\r\n]?/y : first.kind === "literal" ? /./sy : /\d+|./sy;
  skipped.lastIndex = start;
  const next = skipped.test(haystack) ? skipped.lastIndex : -1;
  return next > 0 && first.kind === "literal" ? haystack.indexOf(first.text, next) : next;
}

function* scan(reverse: Reverse, text: string, run: Run): Generator<Match> {
  const search = new Search(reverse.plan, text, run);
  for (let start = 0; start >= 0 && start < text.length;) {
    const match = matchAt(reverse, search, start, run);
    const next = match?.end ?? nextStart(reverse.plan, search, start);
    // A long text earns its own steps, and each match starts afresh.
    run.steps = match ? 0 : Math.max(run.steps - 4 * (next - start), 0);
    run.characters = 0;
    if (match) yield match;
    start = next;
  }
}

/**
 * The strict matches, and between them the lenient ones. A strict match that stops short in the
 * middle of a number, as `0` does in `007`, gives way.
 */
function* scanBoth(
  strict: Reverse,
  lenient: Reverse,
  text: string,
  start: () => Run,
): Generator<Match> {
  let done = 0;
  function* between(end: number): Generator<Match> {
    const from = done;
    for (const match of scan(lenient, text.slice(from, end), start())) {
      yield { data: match.data, start: match.start + from, end: match.end + from };
    }
  }
  for (const match of scan(strict, text, start())) {
    if (text[match.end - 1] === "0" && splitsDigits(text, match.end)) continue;
    yield* between(match.start);
    yield match;
    done = match.end;
  }
  yield* between(text.length);
}

export function createMatcher(
  template: string,
  settings: Settings,
  refusesAmbiguity: boolean,
): Matcher {
  const program = toProgram(template, settings);
  const start = (): Run => startRun(template, undefined, settings);
  const toReverse = (isScan: boolean, isLenient: boolean): Reverse => {
    const plan = withinNesting(() => toPlan(program, start(), isScan, isLenient));
    // The plan meets paths from last to first; results list them as the template does.
    return {
      plan,
      shape: withinNesting(() => toShape([...plan.slots].reverse())),
      refusesAmbiguity,
    };
  };
  const whole = toReverse(false, false);
  // Lenient readings count only where no strict one fits.
  const mayBeLenient = whole.plan.slots.some(({ readers }) =>
    readers.some(({ hasLenientReadings }) => hasLenientReadings),
  );
  let lenient: Reverse | undefined;
  let lenientScanning: Reverse | undefined;
  const mayGuess = !refusesAmbiguity && !settings.ignoreCase && !settings.escape;
  let scanning: Reverse | undefined;
  function matchWhole(reverse: Reverse, text: string): unknown {
    const run = start();
    const values = mayGuess && firstGuess(reverse.plan, text, run);
    if (values) return buildRoot(reverse.shape, values);
    return matchAt(reverse, new Search(reverse.plan, text, run), 0, run)?.data;
  }

  return {
    match(text: string): unknown {
      requireText(text);
      const data = matchWhole(whole, text);
      return data === undefined && mayBeLenient
        ? matchWhole((lenient ??= toReverse(false, true)), text)
        : data;
    },
    matchAll(text: string): IterableIterator<Match> {
      requireText(text);
      scanning ??= toReverse(true, false);
      return mayBeLenient
        ? scanBoth(scanning, (lenientScanning ??= toReverse(true, true)), text, start)
        : scan(scanning, text, start());
    },
  };
}
