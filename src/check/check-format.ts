import { attempt, FormatWithError, quote } from "../errors";
import { callFormatter, formatValue } from "../formats/apply-steps";
import {
  isCall,
  requireSumsFirst,
  splitAtBars,
  splitChain,
  unknownFormat,
  type Step,
} from "../formats/chain";
import type { FormatRun } from "../formats/context";
import { doubtAboutDate, doubtAboutZone, isFieldLetter } from "../formats/dates/slips";
import { formatterRow, givesDefault, isUsersFormatter } from "../formats/formatters/table";
import { formatWithoutData, requireCalls, UNKNOWN_INPUT } from "../formats/inputs";
import { doubtAboutNumber } from "../formats/numbers/slips";
import { patternOf } from "../formats/pattern";
import { doubtAboutCase, miscasedIn, shellDefaultIn, withoutQuotes } from "../formats/slips";
import { createBudget, type Budget } from "../limits";
import { isZoneName, zoneOf } from "../locale/zone";
import type { PlaceholderNode } from "../parse/nodes";
import type { Call } from "../parse/scanner";
import { startRun } from "../render/render";
import type { Run, Settings } from "../render/types";
import { isUsersStep } from "../syntaxes/intl-steps";
import { isNumeric } from "../values/decimal";
import { Duration } from "../values/duration";
import { callMeantBy, doubtAboutCall, remedyForStep } from "./check-calls";
import type { Parsed } from "./parsed";
import { toFinding, type Finding } from "./problem";

const SAMPLES = { number: 1, date: "2000-01-01T00:00Z", duration: "PT1H" };

/** Values of the kinds that a step is plainly meant for. */
function samplesFor(step: Step): unknown[] {
  if (isCall(step)) return [SAMPLES[formatterRow(step.name)!.takes ?? "number"]];
  const { showsNumber, showsDate, isStandard, unquoted } = step;
  const date = new Date(0);
  if (isFieldLetter(step.text)) return [date];
  if (showsNumber && !showsDate) return [1];
  if (isStandard && step.text.length > 1) return [1];
  return !showsNumber && (showsDate || /YY|DD|EEE|LLL/.test(unquoted)) ? [date] : [1, date];
}

// Reading a format and trying it costs about this many list items, and one more for each character.
const STEPS_PER_FORMAT = 20;

/** Judges the formats of one message, by trying each on sample values. */
export class FormatChecker {
  readonly #parsed: Parsed;
  readonly #settings: Settings;
  readonly #spend: Budget;
  readonly #calls: FormatRun["calls"] = { seen: new Set(), steps: 0 };
  /** Many placeholders share a few formats. */
  readonly #known = new Map<string, Finding | undefined>();
  #hasStopped = false;

  constructor(parsed: Parsed, settings: Settings) {
    this.#parsed = parsed;
    this.#settings = settings;
    this.#spend = createBudget(settings.limits);
  }

  *check(node: PlaceholderNode): Generator<Finding> {
    const offset = node.start;
    const format = node.steps ? node.format : formatWithoutData(node, this.#parsed.source);
    if (!format || this.#hasStopped) return;
    if (!this.#known.has(format)) {
      const judged = attempt(() => this.#judge(node, format));
      // The trials keep their own errors, so this one is the budget's.
      this.#hasStopped = judged instanceof FormatWithError;
      this.#known.set(
        format,
        judged instanceof FormatWithError ? toFinding("syntax", judged) : judged,
      );
    }
    const finding = this.#known.get(format) ?? this.#doubtAt(node, format);
    if (finding) yield { ...finding, message: withoutStandIns(finding.message), offset };
  }

  /** A slip that goes by the placeholder as well as its format. */
  #doubtAt({ path, steps, block, start }: PlaceholderNode, format: string): Finding | undefined {
    const settings = this.#settings;
    // After a bar in the path, it is the argument of another engine's filter.
    if (steps || path.includes("|") || settings.customFormat) return undefined;
    const found = (reason: string): Finding => ({
      code: "doubtful-format",
      message: `Format ${quote(format)} ${reason}`,
    });
    if (withoutQuotes(format)) {
      return found("is all in quotes, so it prints itself in place of the value; leave them out");
    }
    const isSpaced = this.#parsed.source[start + settings.open.length] === " " && !block;
    const last = isSpaced && format.endsWith(" ") && splitChain(format, settings).steps.at(-1);
    return last && !isCall(last) && (last.showsDate || last.showsNumber)
      ? found("prints the space at its end; leave it out")
      : undefined;
  }

  #judge(node: PlaceholderNode, format: string): Finding | undefined {
    this.#spend(STEPS_PER_FORMAT + format.length);
    const slip = node.steps ? undefined : this.#slip(format);
    if (slip) return slip;
    const fault = node.steps ? this.#intlFault(node) : this.#fault(format);
    const call = node.steps ? undefined : this.#callIn(format);
    if (call) {
      const message = `Format ${quote(format)} lacks its parentheses; write ${call}`;
      return { code: fault ? "unknown-format" : "doubtful-format", message };
    }
    if (fault) return toFinding("unknown-format", fault);
    const message = node.steps ? undefined : this.#doubt(format);
    return message ? { code: "doubtful-format", message } : undefined;
  }

  #callIn(format: string): string | undefined {
    const steps = this.#settings.customFormat ? [] : splitAtBars(format);
    return steps.map((step) => callMeantBy(step, this.#settings)).find(Boolean);
  }

  /** A format that was not meant as a pattern, and that text goes past. Trying it as one would name the wrong cause. */
  #slip(format: string): Finding | undefined {
    const settings = this.#settings;
    if (settings.customFormat) return undefined;
    const found = (reason: string, isError: boolean): Finding => ({
      code: isError || settings.strict ? "unknown-format" : "doubtful-format",
      message: `Format ${quote(format)} ${reason}`,
    });
    const forShell = shellDefaultIn(format, settings);
    if (forShell) {
      const isForNumber = forShell.isSure && isNumeric(format.slice(1));
      return found(forShell.reason, isForNumber && settings.onMissing !== "keep");
    }
    const meant = miscasedIn(format, settings);
    const doubt =
      meant && !formatterRow(meant)?.takes && doubtAboutCase(patternOf(format), settings);
    return doubt ? found(doubt, false) : undefined;
  }

  /** The error that a trial ends in, if any. */
  #try(trial: (run: Run) => unknown, settings: Settings = this.#settings): FormatWithError[] {
    const run = startRun("", undefined, settings);
    run.calls = this.#calls;
    const result = attempt(() => trial(run));
    this.#spend(run.steps);
    return result instanceof FormatWithError ? [result] : [];
  }

  #tryStep(step: Step, sample: unknown): FormatWithError[] {
    return this.#try((run) => {
      if (isCall(step)) return callFormatter(step, sample, run);
      if (step.word) throw unknownFormat(step, this.#settings);
      return formatValue(sample, step, run);
    });
  }

  #stepFault(step: Step, previous: Step | undefined): FormatWithError | undefined {
    const settings = this.#settings;
    if (isCall(step) && (isUsersFormatter(step.name, settings) || awaitsData(step))) {
      return undefined;
    }
    const maker =
      previous && isCall(previous) && !isUsersFormatter(previous.name, settings)
        ? previous.name
        : "";
    const made = { epoch: new Date(0), zone: new Date(0), duration: new Duration(1n) }[maker];
    const samples = made && !isCall(step) ? [made] : samplesFor(step);
    const errors = samples.flatMap((sample) => this.#tryStep(step, sample));
    // Any sum can take the sample, so there the argument is to blame.
    if (isCall(step) && formatterRow(step.name)!.computes) return errors[0];
    return errors.length === samples.length ? errors.find(blamesFormat) : undefined;
  }

  /** Why no value could take this format; undefined if one can, or a hook might. */
  #fault(format: string): FormatWithError | undefined {
    const settings = this.#settings;
    if (settings.customFormat) return undefined;
    const chain = attempt(() => {
      requireCalls(format, settings);
      return requireSumsFirst(splitChain(format, settings), settings);
    });
    if (chain instanceof FormatWithError) return chain;
    for (const [index, step] of chain.steps.entries()) {
      const fault = this.#stepFault(step, chain.steps[index - 1]);
      if (!fault) continue;
      if (!/; (did|write)/.test(fault.message)) fault.message += remedyForStep(step.text);
      return fault;
    }
    return undefined;
  }

  /** Why no value could take this ICU or i18next format. */
  #intlFault(node: PlaceholderNode): FormatWithError | undefined {
    const { applySteps } = this.#parsed.rules.syntax!;
    // A currency may yet come from a call's options.
    const settings = { ...this.#settings, currency: "USD" };
    for (const step of node.steps!.filter((each) => !isUsersStep(each, settings))) {
      const errors = this.#try((run) => applySteps({ ...node, steps: [step] }, 1, run), settings);
      const fault = errors.find(blamesFormat);
      if (fault) return fault;
    }
    return undefined;
  }

  /** Why a format that some value can take may yet be a slip. */
  #doubt(format: string): string | undefined {
    const settings = this.#settings;
    let zone = settings.timeZone;
    const steps = settings.customFormat ? [] : splitChain(format, settings).steps;
    const last = steps.findLast((step) => !isCall(step) || !givesDefault(step, settings));
    for (const step of steps) {
      if (isCall(step)) {
        const isEscapedAgain =
          step.name === "breaks" && step !== last && !isUsersFormatter(step.name, settings);
        const doubt = isEscapedAgain
          ? "writes markup, which a later step treats as text; put it last"
          : doubtAboutCall(step, settings);
        if (doubt) return `Format ${quote(step.text)} ${doubt}`;
        if (step.name === "zone") zone = step.args[0];
        continue;
      }
      const about = (doubt: string | undefined, sample: unknown): string | undefined =>
        doubt && !this.#tryStep(step, sample).length ? doubt : undefined;
      const ofDate = doubtAboutDate(step) ?? (mayBeUtc(zone) ? undefined : doubtAboutZone(step));
      const doubt =
        doubtAboutCase(step, settings) ??
        about(ofDate, new Date(0)) ??
        about(doubtAboutNumber(step), 1);
      if (doubt) return `Format ${quote(step.text)} ${doubt}`;
    }
    return undefined;
  }
}

/** A message quotes a format as it was tried, with a stand-in for each placeholder. */
function withoutStandIns(message: string): string {
  const standIn = `"${UNKNOWN_INPUT}"`;
  return message.replaceAll(standIn, "…").replaceAll(quote(standIn).slice(1, -1), "…");
}

/** With too many arguments, it is wrong whatever they turn out to be. */
function awaitsData({ name, args }: Call): boolean {
  return args.includes(UNKNOWN_INPUT) && args.length <= formatterRow(name)!.args[1];
}

/** The host's zone may be, since the check may run on another machine than the render. */
function mayBeUtc(name: string | undefined): boolean {
  if (name === undefined || name === UNKNOWN_INPUT) return true;
  return isZoneName(name) && [0, 6].every((month) => !zoneOf(name).offsetAt(Date.UTC(2030, month)));
}

/** A value that is refused says nothing about the format. */
function blamesFormat({ code }: FormatWithError): boolean {
  return code !== "invalid-value";
}
