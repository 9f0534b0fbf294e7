// Which of the units that have come back go into the catalogue.
import { quote } from "../base/errors";
import { suggest } from "../base/suggest";
import { checkState } from "../catalogue/check";
import { evenly } from "../catalogue/check-outdated";
import { MessageTable } from "../catalogue/message-table";
import { toMessages } from "../catalogue/messages";
import { addMessages, type CatalogueState } from "../catalogue/state";
import { diagnosticOf, messageOf } from "../check/diagnostic";
import type { Problem } from "../check/problem";
import type { LanguageTag } from "../locale/matching";
import type { Exchange, Returned } from "./types";
import { markOf, type Unit } from "./units";

export interface Change {
  readonly unit: Unit;
  readonly text: string;
  /** In the file that came back. */
  readonly line: number;
  /** Whether that file says what was translated. */
  readonly hasSource: boolean;
  /** Whether the text that it replaces is newer than the export. */
  readonly isOvertaken: boolean;
}

/** Something to tell of one unit. */
export interface Remark {
  readonly line: number;
  readonly key: string;
  readonly reason: string;
}

export interface Verdict {
  readonly changes: Change[];
  readonly skipped: Remark[];
  /** Of the changes. */
  readonly warnings: Remark[];
}

/** Undefined for a unit that brings nothing new. */
function judgeOne(
  returned: Returned,
  unit: Unit,
  { restore }: Exchange,
): Change | string | undefined {
  const { line, source, mark, refusal } = returned;
  const text = restore?.(returned.text, unit.target || unit.source) ?? returned.text;
  if (source !== undefined && evenly(source) !== evenly(unit.source)) {
    return `its source has changed since, from ${quote(source)} to ${quote(unit.source)}; export it again`;
  }
  // A translation that was corrected here in the meantime stays corrected, unless the translator has changed it too.
  const isOvertaken = !!unit.target && mark !== undefined && mark !== markOf(unit.target);
  if (text === unit.target || (isOvertaken && mark === markOf(text))) return undefined;
  const hasSource = source !== undefined || unit.key === unit.source;
  return refusal ?? { unit, text, line, hasSource, isOvertaken };
}

/** Adds the changes to the catalogue, and gives the problems that a check finds in them. */
function problemsOf(
  state: CatalogueState,
  { tag }: LanguageTag,
  changes: readonly Change[],
): Problem[] {
  const table = new MessageTable();
  for (const { unit, text } of changes) {
    const { file, line, usesBraces, syntax, prefix = "" } = unit.ownOrigin ?? unit.origin;
    table.add(unit.key, text, { file, line, usesBraces, syntax, prefix });
  }
  addMessages(state, tag, toMessages(table));
  return checkState(state).filter(({ locale, key }) => locale === tag && table.texts.has(key));
}

/** `keep` leaves out the problems that the user ignores. */
export function judge(
  state: CatalogueState,
  locale: LanguageTag,
  [units, returned]: readonly [readonly Unit[], readonly Returned[]],
  exchange: Exchange,
  keep: (problems: Problem[]) => Problem[],
): Verdict {
  const byKey = new Map(units.map((unit) => [unit.key, unit]));
  const done = returned.filter(({ text, isFuzzy }) => text.trim() && !isFuzzy);
  const lastTexts = new Map(done.map(({ key, text }) => [key, text]));
  const doubled = new Set(
    done.flatMap(({ key, text }) => (lastTexts.get(key) === text ? [] : key)),
  );
  const skipped: Remark[] = [];
  const warnings: Remark[] = [];
  const found = new Map<string, Change>();
  for (const each of done) {
    const { key, line } = each;
    const unit = byKey.get(key);
    const result = doubled.has(key)
      ? "the file has it twice, with two translations"
      : unit
        ? judgeOne(each, unit, exchange)
        : `the default locale has no such message${suggest(key, [...byKey.keys()])}`;
    if (typeof result === "string") skipped.push({ line, key, reason: result });
    else if (result) found.set(key, result);
    // A tool may drop the mark, and then a correction cannot be told from what was exported.
    if (
      typeof result === "object" &&
      result.unit.target &&
      (result.isOvertaken || each.mark === undefined)
    ) {
      const written = result.isOvertaken ? "was written" : "may have been written";
      warnings.push({
        line,
        key,
        reason: `it replaces ${JSON.stringify(result.unit.target)}, which ${written} after the export`,
      });
    }
  }
  const broken = new Set<string>();
  for (const problem of keep(problemsOf(state, locale, [...found.values()]))) {
    const { key, severity, code } = problem;
    const reason = `${messageOf(diagnosticOf(problem))} [${code}]`;
    if (severity === "error") broken.add(key);
    (severity === "error" ? skipped : warnings).push({ line: found.get(key)!.line, key, reason });
  }
  return {
    changes: [...found.values()].filter(({ unit }) => !broken.has(unit.key)),
    skipped: skipped.sort((one, other) => one.line - other.line),
    warnings: warnings.filter(({ key }) => !broken.has(key)),
  };
}
