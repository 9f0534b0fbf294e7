// A placeholder's format as steps: `MMMM|upper` is a pattern, then a formatter.
import { BoundedCache, detached } from "../cache";
import { quote, ValueFormatError } from "../errors";
import { checkLimit, defaultLimits } from "../limits";
import { BLOCKS, isBlockKind } from "../parse/blocks";
import { notAKeyword, wordBeforeBranches } from "../parse/keyword-slip";
import { peek, readCall, scan, skipBlanks, take, type Call, type Scanner } from "../parse/scanner";
import { suggest } from "../suggest";
import { invalidFormat, type FormatRules } from "./context";
import {
  builtInRow,
  formatterRow,
  FORMATTERS,
  givesDefault,
  isUsersFormatter,
} from "./formatters/table";
import { patternOf, type Pattern } from "./pattern";

export type Step = Call | Pattern;

export interface Chain {
  readonly text: string;
  /** The user's formatters when it was split, which decide what counts as a step. */
  readonly formatterNames: readonly string[];
  readonly steps: readonly Step[];
  /** The pattern, where it is the only step; most formats need no more. */
  readonly only: Pattern | undefined;
  /** Whether `default` or `or` makes the value optional. */
  readonly hasDefault: boolean;
  /** Whether those are its only steps, so that a value that is there has no format. */
  readonly onlyFallsBack: boolean;
  /** Whether a column follows another step, and so must know whether that wrote a number. */
  readonly hasLateColumn: boolean;
  /** Whether a placeholder gave the argument of `default`, which is then data like any other. */
  readonly defaultsToData?: boolean;
}

export function isCall(step: Step): step is Call {
  return "args" in step;
}

const UNTIL_BAR = /(?:\\.|'[^']*'|"[^"]*"|[^|])*/sy;

/** Reads up to the next bar. Gives the call, if a formatter's fills that step. */
function readStep(scanner: Scanner, isFormatter: (name: string) => boolean): Call | undefined {
  const start = scanner.at;
  skipBlanks(scanner);
  const call = readCall(scanner);
  skipBlanks(scanner);
  if (call && isFormatter(call.name) && "|".includes(peek(scanner))) return call;
  UNTIL_BAR.lastIndex = start;
  UNTIL_BAR.test(scanner.source);
  scanner.at = UNTIL_BAR.lastIndex;
  return undefined;
}

/** Each step as it is written, whether or not its name is known. */
export function splitAtBars(text: string): string[] {
  const scanner = scan(text);
  const written: string[] = [];
  do {
    const start = scanner.at;
    readStep(scanner, () => true);
    written.push(text.slice(start, scanner.at));
  } while (take(scanner, "|"));
  return written;
}

function readChain(text: string, rules: FormatRules): Chain {
  const scanner = scan(text);
  const isFormatter = (name: string): boolean =>
    !!formatterRow(name) || isUsersFormatter(name, rules);
  const steps: Step[] = [];
  let patternStart = 0;
  const endPattern = (end: number): void => {
    if (end > patternStart) steps.push(patternOf(text.slice(patternStart, end)));
  };
  do {
    const start = scanner.at;
    const call = readStep(scanner, isFormatter);
    if (call) {
      endPattern(start - 1);
      steps.push(call);
      patternStart = scanner.at + 1;
    } else {
      // A pattern pads as a width does. A lowered limit is not meant to refuse `yyyy-MM-dd`.
      const length = scanner.at - patternStart;
      if (length > defaultLimits.width) checkLimit(rules.limits, "width", length);
    }
  } while (take(scanner, "|"));
  endPattern(text.length);
  const fallbacks = steps.filter((step) => isCall(step) && givesDefault(step, rules));
  const hasDefault = fallbacks.length > 0;
  const onlyFallsBack = hasDefault && fallbacks.length === steps.length;
  const [first] = steps;
  const only = first && steps.length === 1 && !isCall(first) && !first.word ? first : undefined;
  const hasLateColumn = steps.some(
    (step, index) => index > 0 && isCall(step) && formatterRow(step.name)?.effect === "pads",
  );
  const { formatterNames } = rules;
  return { text, formatterNames, steps, only, hasDefault, onlyFallsBack, hasLateColumn };
}

// Many placeholders share a few formats.
const chains = /* @__PURE__ */ new BoundedCache<string, Chain>(1000, 1e4);

export function splitChain(text: string, rules: FormatRules): Chain {
  const known = chains.get(text);
  const [names, wanted] = [known?.formatterNames, rules.formatterNames];
  if (known && (names === wanted || names!.join() === wanted.join())) return known;
  const own = detached(text);
  return chains.keep(own, readChain(own, rules));
}

/** A format's text is the locale's, and a sum would misread `1.900`. */
export function requireSumsFirst(chain: Chain, rules: FormatRules): Chain {
  const { steps } = chain;
  const first = steps.findIndex((step) =>
    isCall(step) ? builtInRow(step, rules)?.feature === "intl" : !step.word,
  );
  const late = steps.find(
    (step, index) =>
      index > first && isCall(step) && builtInRow(step, rules)?.feature === "numbers",
  );
  if (first >= 0 && late && !rules.hasCustomFormat) {
    invalidFormat(
      late.text,
      `needs a number, and ${steps[first]!.text} gives text; put the sums first`,
    );
  }
  return chain;
}

/** Other libraries' names for what one of our formats does. */
const AS_PATTERN = new Map([
  ["round", "F2 or N2, which round"],
  ["money", "C"],
  ["long", "date(long)"],
  ["short", "date(short)"],
]);

/** For a name that is known, but did not read as a step. */
function describeUse(name: string): string {
  if (name === "if") return "write if then[…] else[…], or if(over 5) then[…]";
  return isBlockKind(name)
    ? "a block comes straight after the colon"
    : "close its quotes and parentheses, and put | before the next step";
}

export function unknownFormat({ text, word }: Pattern, rules: FormatRules): ValueFormatError {
  const names = [...rules.formatterNames, ...Object.keys(FORMATTERS), ...Object.keys(BLOCKS)];
  const asFormatter = names.includes(word!)
    ? `Malformed use of ${word}; ${describeUse(word!)}`
    : `Unknown format ${quote(word!)}${AS_PATTERN.has(word!) ? `; write ${AS_PATTERN.get(word!)}` : suggest(word!, names)}`;
  return new ValueFormatError(
    "unknown-format",
    wordBeforeBranches(text) && !isBlockKind(word!) ? notAKeyword(word!) : asFormatter,
  );
}
