// What to write in place of a problem. It is applied with one click, so in doubt there is none.
import { attempt, FormatWithError } from "../errors";
import { splitAtBars } from "../formats/chain";
import { miscasedIn, withoutQuotes } from "../formats/slips";
import { includedKey, type PlaceholderNode } from "../parse/nodes";
import { parseTemplate } from "../parse/parse";
import { slipInPath } from "../parse/path-slips";
import { STRAIGHT_QUOTES } from "../parse/slips";
import { usesIn, type Use } from "../parse/uses";
import type { Settings } from "../render/types";
import { isSlipFor, suggestedIn } from "../suggest";
import { callMeantBy } from "./check-calls";
import { checkAlone, type CheckContext } from "./check-alone";
import type { Finding } from "./problem";

/** What a problem marks. It has no use where the template does not parse. */
export interface Marked {
  readonly written: string;
  readonly use: Use | undefined;
}

function replaced(written: string, wrong: string, right: string, from: number): string | undefined {
  const at = written.indexOf(wrong, from);
  return at < 0 ? undefined : written.slice(0, at) + right + written.slice(at + wrong.length);
}

/** Text in a word processor's quotes. It may hold an apostrophe, which looks like one of them. */
export const CURLY_QUOTED = /[“”„][^“”]*[“”]|«[^»]*»|[‘‚].*?[‘’](?![\p{L}\p{N}])/gu;

/** French sets a space inside its quotes, which is no part of the text. */
function straightened(quoted: string): string {
  const text = quoted.slice(1, -1);
  return `"${quoted[0] === "«" ? text.trim() : text}"`;
}

/** Each letter in the case that its neighbours call for. */
function mendDateLetters(pattern: string): string {
  const lower = (field: string): string => field.toLowerCase();
  return (/YY|DD/.test(pattern) ? pattern.replace(/\b(YYYY|YY|DD?)\b/g, lower) : pattern)
    .replace(/(?<=[dy][-/.])mm?\b|(?<!:)\bmm?(?=[-/.][dy])/g, (field) => field.toUpperCase())
    .replace(/(?<=[Hh]:)MM(:SS)?\b/, lower)
    .replace(/(?<=h:mm(:ss)? ?)(am|pm|a|A)\b/, "tt");
}

function mendStep(step: string, { code }: Finding, settings: Settings): string {
  const right = miscasedIn(step, settings);
  if (right) return right + step.trim().slice(right.length);
  const call = callMeantBy(step, settings);
  if (call) return call;
  const isBare = code === "unknown-format" && !/["'(\\]/.test(step);
  return isBare ? mendDateLetters(step.trimStart()) : (withoutQuotes(step) ?? step);
}

function mendPlaceholder(
  written: string,
  finding: Finding,
  use: Use,
  settings: Settings,
): string | undefined {
  const { node } = use;
  const { open, close } = settings;
  const slip = slipInPath(node, settings);
  if (slip?.message === finding.message) {
    return node.block || slip.ours.includes("…") ? undefined : slip.ours;
  }
  if (finding.code === "unknown-placeholder") {
    const { meant } = finding;
    return meant && replaced(written, node.path, meant, node.role ? 0 : open.length);
  }
  if (!finding.code.endsWith("-format") || !node.format || node.block) return undefined;
  const format = splitAtBars(node.format)
    .map((step) => mendStep(step, finding, settings))
    .join("|")
    .trimEnd();
  return format === node.format
    ? undefined
    : written.slice(0, -(node.format + close).length) + format + close;
}

function mend({ written, use }: Marked, finding: Finding, settings: Settings): string | undefined {
  const { message } = finding;
  if (message.includes(STRAIGHT_QUOTES)) {
    return written.replace(CURLY_QUOTED, straightened);
  }
  const own = use && !settings.syntax && mendPlaceholder(written, finding, use, settings);
  if (own || finding.code === "unknown-placeholder") return own || undefined;
  const [wrong, right] = suggestedIn(message) ?? [];
  if (!wrong || !right || !isSlipFor(wrong, right)) return undefined;
  return replaced(written, wrong, right, use ? endOfPath(written, use.node) : 0);
}

function endOfPath(written: string, node: PlaceholderNode): number {
  return includedKey(node) === undefined ? written.indexOf(node.path) + node.path.length : 0;
}

const LONGEST_TRIED = 300;

/** Whether a whole placeholder would pass the check, where that one stands. */
function isSound(source: string, { around }: Use, context: CheckContext): boolean {
  const { settings: rules } = context;
  const passes = attempt(() => {
    const nodes = parseTemplate(source, rules);
    const uses = usesIn(nodes, rules.limits, around);
    return checkAlone({ source, rules, nodes, uses, tags: [] }, context).next().done;
  });
  return !(passes instanceof FormatWithError) && !!passes;
}

export function suggestionFor(
  marked: Marked,
  finding: Finding,
  context: CheckContext,
): string | undefined {
  const { written, use } = marked;
  if (finding.isElsewhere || written.length > LONGEST_TRIED) return undefined;
  const text = finding.suggestion ?? mend(marked, finding, context.settings);
  if (text === undefined || text === written) return undefined;
  const isWhole = use && !use.node.block && !use.node.role;
  return !isWhole || isSound(text, use, context) ? text : undefined;
}
