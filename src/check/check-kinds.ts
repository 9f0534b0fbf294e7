// Formats, blocks and tests that a field of its declared kind cannot take.
import { attempt, FormatWithError, quote } from "../errors";
import { formatValue } from "../formats/apply-steps";
import { isCall, splitChain, type Chain, type Step } from "../formats/chain";
import { builtInRow, givesDefault } from "../formats/formatters/table";
import { formatWithoutData, stepsOfInputs, UNKNOWN_INPUT } from "../formats/inputs";
import type { Pattern } from "../formats/pattern";
import { miscasedIn } from "../formats/slips";
import { splitTest } from "../parse/block-heads";
import {
  branchesByText,
  comparisonsIn,
  isCounted,
  type Argument,
  type IntlStep,
  type PlaceholderNode,
} from "../parse/nodes";
import type { Call } from "../parse/scanner";
import { summedPaths } from "../parse/summed";
import { ANY_ITEM, printPath, type Use } from "../parse/uses";
import { startRun } from "../render/render";
import type { Settings } from "../render/types";
import { isAllowed, listedIndexOf, SIZES } from "../resolve/fields";
import { isUsersStep } from "../syntaxes/intl-steps";
import { asDateTime } from "../values/date-time";
import { isNumeric } from "../values/decimal";
import { asDuration, Duration } from "../values/duration";
import { callMeantBy } from "./check-calls";
import { doubtAboutFallback, doubtAboutFormat, doubtAboutTest } from "./kind-doubts";
import {
  ANY,
  describe,
  kindAfter,
  kindOfPath,
  kindOfUse,
  KINDS,
  type Kind,
  type Known,
} from "./kinds";
import type { Parsed } from "./parsed";
import type { Finding } from "./problem";

/** How to write what each kind is compared with. */
const CONSTANTS: Readonly<Record<Known, string>> = {
  text: "put the text in quotes",
  number: "write a number plainly, as 1000.5",
  date: "write a date as 2026-03-14",
  duration: 'write an hour and a half as "PT1H30M"',
  boolean: "write its name alone, or with not before it",
};

function samplesOf(kind: Known, { text, isStandard, showsNumber }: Pattern): unknown[] {
  // Digits in text, as in a phone number, may take a pattern that places them.
  if (kind === "text") return !isStandard && showsNumber && !/[.,]/.test(text) ? ["1"] : ["text"];
  return [{ number: 1, date: new Date(0), duration: "PT1H", boolean: true }[kind]];
}

const INTL_TAKES: Readonly<Record<string, readonly Known[]>> = {
  number: ["number"],
  currency: ["number"],
  relativetime: ["number"],
  date: ["date", "number"],
  datetime: ["date", "number"],
};

/** Quoted text may spell a date or a duration, and `1:30` is either. What is none of these is reported as a slip of its own. */
function kindOfConstant(quoted: string | undefined, bare: string, { of }: Kind): Kind {
  if (quoted === undefined && isNumeric(bare)) return { of: "number", isList: false };
  const text = quoted ?? bare;
  const spells =
    (of === "date" && asDateTime(text)) ||
    (of === "duration" && attempt(() => asDuration(text)) instanceof Duration);
  const otherwise = quoted === undefined ? (asDateTime(bare) ? "date" : "any") : "text";
  return { of: spells ? of : otherwise, isList: false };
}

function argumentKindOf(call: Call, settings: Settings): Known | undefined {
  const row = builtInRow(call, settings);
  if (row?.computes) return "number";
  return row && ["currency", "zone", "unit"].includes(call.name) ? "text" : undefined;
}

/** As in `or("none")|plus(1)`. */
function wordInSum(before: Step | undefined, step: Step, settings: Settings): string | undefined {
  const isSum = isCall(step) && builtInRow(step, settings)?.computes;
  if (!isSum || !before || !isCall(before) || !givesDefault(before, settings)) return undefined;
  const [text = ""] = before.args;
  if (!text || text === UNKNOWN_INPUT || isNumeric(text)) return undefined;
  return `${step.name} is for a number, and ${quote(text)} is text; put ${before.name} last`;
}

/** What a label of `select` can be for a kind, and the block that takes the others' place. */
const LABELS: Partial<Record<Kind["of"], [isValue: (label: string) => boolean, instead: string]>> =
  {
    boolean: [(label) => label === "true" || label === "false", "if"],
    number: [isNumeric, "plural"],
  };

function testsOf(node: PlaceholderNode): (readonly [subject: PlaceholderNode, test: Argument])[] {
  if (node.block?.kind !== "if") return [];
  const { args = [], branches } = node.block;
  const comparisons = branches.flatMap(({ condition }) =>
    condition ? comparisonsIn(condition) : [],
  );
  return [
    ...args.map((test) => [node, test] as const),
    ...comparisons.flatMap(({ subject, test }) => (test ? [[subject, test] as const] : [])),
  ];
}

/** Judges one message. */
export class KindChecker {
  readonly #source: string;
  readonly #settings: Settings;
  readonly #uses: ReadonlyMap<PlaceholderNode, Use>;
  /** Whether a kind takes a pattern, which many placeholders share. */
  readonly #fits = new Map<string, boolean>();

  constructor({ source, uses }: Parsed, settings: Settings) {
    this.#source = source;
    this.#settings = { ...settings, strict: true };
    this.#uses = new Map(uses.map((use) => [use.node, use]));
  }

  #kindOf(node: PlaceholderNode): Kind {
    const use = this.#uses.get(node);
    return use ? kindOfUse(use, this.#settings) : ANY;
  }

  *check(node: PlaceholderNode): Generator<Finding> {
    const tests = testsOf(node);
    const kindOf = (each: PlaceholderNode): Kind => this.#kindOf(each);
    const fault =
      this.#pathFault(node) ??
      this.#blockFault(node) ??
      tests.map((each) => this.#testFault(...each)).find(Boolean) ??
      this.#formatFault(node);
    const message =
      fault ??
      doubtAboutFormat(node, kindOf(node)) ??
      doubtAboutFallback(node, node.inputs && this.#chainOf(node), kindOf, this.#settings) ??
      tests.map(([subject, test]) => doubtAboutTest(subject, test, kindOf(subject))).find(Boolean);
    if (message) {
      yield { code: fault ? "wrong-kind" : "doubtful-format", message, offset: node.start };
    }
  }

  #chainOf(node: PlaceholderNode): Chain | undefined {
    const settings = this.#settings;
    const format = formatWithoutData(node, this.#source);
    const chain = format && !settings.customFormat && attempt(() => splitChain(format, settings));
    return !chain || chain instanceof FormatWithError ? undefined : chain;
  }

  #pathFault(node: PlaceholderNode): string | undefined {
    const use = this.#uses.get(node);
    if (!use) return undefined;
    const { path, isNamed } = use;
    const isSize = SIZES.includes(node.keys.at(-1) ?? "");
    if (!path) {
      if (isNamed && node.keys.length > 1) {
        return `${quote(`${node.keys[0]}`)} is a position in a list, and has no fields`;
      }
      const isOfCount = node.scope === "current" && node.keys.length && !isSize;
      return isOfCount ? "Here . is a count, and has no fields" : undefined;
    }
    if (!isSize || listedIndexOf(path, this.#settings) >= 0) return undefined;
    const whole = kindOfPath(path.slice(0, -1), this.#settings);
    return whole.isList || whole.of === "text" || whole.of === "any"
      ? undefined
      : `${quote(printPath(path.slice(0, -1)))} is ${describe(whole)}, and has no ${path.at(-1)}`;
  }

  #blockFault(node: PlaceholderNode): string | undefined {
    const { block, path } = node;
    const kind = this.#kindOf(node);
    if (!block || kind === ANY || (kind.of === "any" && !kind.isList)) return undefined;
    const found = `${quote(path)} is ${describe(kind)}`;
    if (block.kind === "list" && !kind.isList) return `list needs a list, and ${found}`;
    const [isValue, instead] = (block.kind === "select" && LABELS[kind.of]) || [];
    const stray =
      isValue &&
      [...branchesByText(block).keys()].find((label) => !isValue(label) && !/[,|]/.test(label));
    if (stray !== undefined) {
      return `${found}, and is never ${quote(stray)}; choose the words with ${instead}`;
    }
    if (!isCounted(block) || (kind.of === "number" && !kind.isList)) return undefined;
    return `${block.kind} needs a number, and ${found}${kind.isList ? `; count it with ${path}.length` : ""}`;
  }

  #testFault(subject: PlaceholderNode, argument: Argument): string | undefined {
    const [test = "is", bare] = splitTest(argument);
    const { operand } = argument;
    const kind = this.#kindOf(subject);
    const found = `${quote(subject.path)} is ${describe(kind)}`;
    if (kind.isList && test !== "has") {
      return `${found}; test it with has, or test ${subject.path}.length`;
    }
    if (kind.of === "any") return undefined;
    if (test === "has" && !kind.isList) {
      return kind.of === "text" ? undefined : `has needs a list or text, and ${found}`;
    }
    const use = typeof operand === "object" && this.#uses.get(operand);
    // That has its own finding.
    if (use && !isAllowed(use, this.#settings)) return undefined;
    const other =
      typeof operand === "object" ? this.#kindOf(operand) : kindOfConstant(operand, bare, kind);
    if (!other.isList && (other.of === "any" || other.of === kind.of)) return undefined;
    const remedy = typeof operand === "object" ? "" : `; ${CONSTANTS[kind.of]}`;
    return `${found}, and cannot be compared with ${describe(other)}${remedy}`;
  }

  #formatFault(node: PlaceholderNode): string | undefined {
    const settings = this.#settings;
    if (node.steps) return this.#intlFault(node, node.steps[0]);
    const chain = this.#chainOf(node);
    if (!chain) return undefined;
    let kind: Kind | undefined = this.#kindOf(node);
    for (const [index, step] of chain.steps.entries()) {
      const subject = index
        ? `what ${chain.steps[index - 1]!.text.split("(")[0]} gives`
        : quote(node.path);
      const fault =
        (kind && this.#stepFault(step, kind, subject, node)) ??
        wordInSum(chain.steps[index - 1], step, settings);
      if (fault) return fault;
      kind &&= kindAfter(step, kind, settings);
    }
    const inputs = node.block?.inputs ?? node.inputs ?? [];
    const faults = stepsOfInputs(chain).map((at, index) => {
      const [step, input] = [chain.steps[at]!, inputs[index]];
      const takes = isCall(step) && argumentKindOf(step, settings);
      if (!takes || !input) return undefined;
      return this.#mismatch(
        `The argument of ${step.name}`,
        takes,
        this.#kindOf(input),
        quote(input.path),
        "",
      );
    });
    return faults.find(Boolean);
  }

  #mismatch(
    name: string,
    takes: Known,
    { of }: Kind,
    subject: string,
    remedy?: string,
  ): string | undefined {
    if (of === "any" || of === takes) return undefined;
    const hint = remedy ?? `; ${KINDS[of][1]}`;
    return `${name} is for ${KINDS[takes][0]}, and ${subject} is ${KINDS[of][0]}${hint}`;
  }

  #stepFault(step: Step, kind: Kind, subject: string, node: PlaceholderNode): string | undefined {
    if (!isCall(step)) {
      const isSlip = step.word || miscasedIn(step.text, this.#settings);
      if (kind.of === "any" || isSlip || this.#takes(kind.of, step)) return undefined;
      const [name, usual] = KINDS[kind.of];
      const call = callMeantBy(step.text.split("|")[0]!, this.#settings);
      const remedy = call ? `write ${call}` : usual;
      return `The format ${quote(step.text)} does not fit ${subject}, which is ${name}; ${remedy}`;
    }
    const row = builtInRow(step, this.#settings);
    if (row?.takes) return this.#mismatch(step.name, row.takes, kind, subject);
    if (!row || step.name !== "sum") return undefined;
    if (!kind.isList) {
      return kind.of === "any"
        ? undefined
        : `sum needs a list, and ${subject} is ${describe(kind)}`;
    }
    const [keys = []] = summedPaths(node, this.#settings);
    const path = this.#uses.get(node)?.path;
    const item = path ? kindOfPath([...path, ANY_ITEM, ...keys], this.#settings) : ANY;
    return this.#mismatch("sum", "number", item, `each ${keys.join(".") || "item"}`, "");
  }

  #takes(kind: Known, pattern: Pattern): boolean {
    const name = `${kind} ${pattern.text}`;
    if (!this.#fits.has(name)) {
      const run = startRun("", undefined, this.#settings);
      const outcomes = samplesOf(kind, pattern).map((each) =>
        attempt(() => formatValue(each, pattern, run)),
      );
      this.#fits.set(
        name,
        outcomes.some((each) => !(each instanceof FormatWithError)),
      );
    }
    return this.#fits.get(name)!;
  }

  #intlFault(node: PlaceholderNode, step: IntlStep | undefined): string | undefined {
    if (!step || node.nesting || isUsersStep(step, this.#settings)) return undefined;
    const name = step.kind === "named" ? step.name.toLowerCase() : step.kind;
    const takes = Object.hasOwn(INTL_TAKES, name) ? INTL_TAKES[name]! : [];
    const kind = this.#kindOf(node);
    const fits = !takes.length || takes.some((each) => each === kind.of);
    return fits ? undefined : this.#mismatch(name, takes[0]!, kind, quote(node.path), "");
  }
}
