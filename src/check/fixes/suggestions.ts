// What to write in place of a problem. It is applied with one click, so in doubt there is none.
import { attempt, FormatWithError } from "../../base/errors";
import { isSlipFor } from "../../base/suggest";
import { usesOf } from "../../formats/item-reads";
import { miscasedIn, withoutQuotes } from "../../formats/slips";
import { slipInPath } from "../../guesses/paths";
import { includedKey, type PlaceholderNode } from "../../parse/nodes";
import { parseTemplate } from "../../parse/parse";
import type { Use } from "../../parse/uses";
import type { Settings } from "../../render/types";
import type { Diagnostic } from "../diagnostic";
import type { CheckContext } from "../rule";
import { callMeantBy } from "../slips/calls";
import { startCheck } from "../start-check";
import { traitsOf } from "../syntax-traits";
import { checkAlone } from "../walk";

/** A diagnostic, and the text that it marks. That has no use where the template does not parse. */
export interface Marked extends Diagnostic {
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

function mendStep(step: string, { code }: Diagnostic, settings: Settings): string {
  const right = miscasedIn(step, settings);
  if (right) return right + step.trim().slice(right.length);
  const call = callMeantBy(step, settings);
  if (call) return call;
  const isBare = code === "unknown-format" && !/["'(\\]/.test(step);
  return isBare ? mendDateLetters(step.trimStart()) : (withoutQuotes(step) ?? step);
}

function mendFormat(marked: Marked, node: PlaceholderNode, settings: Settings): string | undefined {
  if (!marked.code.endsWith("-format") || !node.formatSteps || node.block) return undefined;
  const steps = node.formatSteps.map(({ text }) => mendStep(text, marked, settings));
  const format = steps.join("|").trimEnd();
  const before = marked.written.slice(0, -(node.format + settings.close).length);
  return format === node.format ? undefined : before + format + settings.close;
}

/** For a path in another engine's notation, or one that is not among the fields. */
function mendPath(marked: Marked, node: PlaceholderNode, settings: Settings): string | undefined {
  const { written, about } = marked;
  const slip = slipInPath(node, settings);
  if (slip && (node.block || slip.ours.includes("…"))) return undefined;
  if (slip) return slip.ours;
  const from = node.role ? 0 : settings.open.length;
  return about?.id === "misspelt" ? replaced(written, about.wrong, about.right, from) : undefined;
}

function mend(marked: Marked, settings: Settings): string | undefined {
  const { id, params, about, written, use } = marked;
  if (id === "field-as-argument") {
    return replaced(written, String(params.step), String(params.call), 0);
  }
  if (about?.id === "curly-quotes") return written.replace(CURLY_QUOTED, straightened);
  const node = traitsOf(settings).hasFixes ? use?.node : undefined;
  if (id === "path-slip" || id === "not-a-field") return node && mendPath(marked, node, settings);
  const format = node && mendFormat(marked, node, settings);
  if (format || about?.id !== "misspelt" || !isSlipFor(about.wrong, about.right)) return format;
  return replaced(written, about.wrong, about.right, use ? endOfPath(written, use.node) : 0);
}

function endOfPath(written: string, node: PlaceholderNode): number {
  return includedKey(node) === undefined ? written.indexOf(node.path) + node.path.length : 0;
}

const LONGEST_TRIED = 300;

/** Whether a whole placeholder would pass the check, where that one stands. The tests around it are not known here, so `may-fail` counts only where it is what is being mended. */
function isSound(
  source: string,
  { around }: Use,
  { code }: Diagnostic,
  context: CheckContext,
): boolean {
  const { settings: rules } = context;
  const passes = attempt(() => {
    const nodes = parseTemplate(source, rules);
    const uses = usesOf(nodes, rules, around);
    const check = startCheck(
      { source, rules, nodes, uses, tags: [] },
      { ...context, outside: around },
    );
    const found = [...checkAlone(check)];
    return found.every((each) => each.code === "may-fail" && code !== "may-fail");
  });
  return !(passes instanceof FormatWithError) && !!passes;
}

export function suggestionFor(marked: Marked, context: CheckContext): string | undefined {
  const { id, written, use } = marked;
  // The fix of an unclosed block has been tried on the whole template already.
  if (id === "unclosed-block") return marked.suggestion;
  if (id === "in-include" || written.length > LONGEST_TRIED) return undefined;
  const text = marked.suggestion ?? mend(marked, context.settings);
  if (text === undefined || text === written) return undefined;
  const isWhole = use && !use.node.block && !use.node.role;
  return !isWhole || isSound(text, use, marked, context) ? text : undefined;
}
