// Blocks, and other notations in their place, that parse but do not say what they seem to.
import { attempt, FormatWithError, quote } from "../errors";
import { splitTest } from "../parse/block-heads";
import {
  comparisonsIn,
  type Argument,
  type Comparison,
  type PlaceholderNode,
} from "../parse/nodes";
import { conditionSlip, slipInPath } from "../parse/path-slips";
import { isSpace, readQuoted, readWhile, scan, seesQuote } from "../parse/scanner";
import { printPath, type Surroundings, type Use } from "../parse/uses";
import { describeClash, hiddenBranchOf } from "../render/blocks/clash";
import { requireOperand } from "../render/blocks/tests";
import type { Settings } from "../render/types";
import { isGlobal } from "../resolve/resolve";
import { doubtAboutNumeral } from "./check-calls";
import { toFinding, type Finding } from "./problem";
import { spellPath } from "./spell-path";

/** Under `fields`, a name is either listed, and so meant, or reported as forbidden. */
export function* checkPath(node: PlaceholderNode, settings: Settings): Generator<Finding> {
  if (settings.fields || settings.syntax) return;
  // Under `keep`, another engine's placeholders are passed on to it.
  const slip = (settings.onMissing === "keep" ? conditionSlip : slipInPath)(node, settings);
  if (!slip || isGlobal(node.path, settings)) return;
  yield {
    code: slip.isSure ? "syntax" : "foreign-syntax",
    message: slip.message,
    offset: node.start,
  };
}

/** As in `country is GB`. A field on that side is seldom spelt so unlike the other. */
function lacksQuotes({ subject, test }: Comparison): boolean {
  const operand = test?.operand;
  if (typeof operand !== "object" || !/^(is|has)/.test(test!.word)) return false;
  return /^\p{Lu}[^.[]+$/u.test(operand.path) && /^\.?\p{Ll}/u.test(subject.path);
}

/** ICU's spelling of the number, in a plural of ours that shows it in no other way. */
export function* checkPound(
  { block }: PlaceholderNode,
  source: string,
  { open, close, syntax }: Settings,
): Generator<Finding> {
  for (const { nodes } of syntax ? [] : block!.branches) {
    const [only] = nodes;
    const at =
      only && nodes.length === 1 && only.type === "text"
        ? source.slice(only.start, only.end).search(/(?<!\S)# \p{L}/u)
        : -1;
    if (at < 0) continue;
    const [offset, suggestion] = [only!.start + at, `${open}.${close}`];
    const message = `# is plain text here; for the number, write ${suggestion}`;
    // After a word it may be meant, as in "press # to go on".
    yield { code: "foreign-syntax", message, offset, end: offset + 1, ...(!at && { suggestion }) };
  }
}

/** As in `"order date" is "x"`, where a name has the quotes of text. */
function* checkConstants(
  { subject, test }: Comparison,
  around: Surroundings,
  source: string,
  settings: Settings,
): Generator<Finding> {
  if (subject.scope !== "literal" || typeof test?.operand === "object") return;
  const scanner = scan(source, subject.start);
  readWhile(scanner, isSpace);
  const offset = scanner.at;
  if (!seesQuote(scanner)) return;
  const name = readQuoted(scanner)!;
  const field = settings.fields?.find((path) => printPath(path) === name);
  const suggestion = field && spellPath(field, around, true);
  yield {
    code: settings.fieldKinds ? "wrong-kind" : "doubtful-format",
    message: `${quote(name)} is text, so this test reads no field; for a field, write ${suggestion ?? `[${quote(name)}]`}`,
    offset,
    end: scanner.at,
    ...(suggestion && { suggestion }),
  };
}

function doubtAboutOperand(test: Argument, { open, close }: Settings): string | undefined {
  const { operand } = test;
  if (operand === undefined) return doubtAboutNumeral(splitTest(test)[1]);
  const isQuotedField =
    typeof operand === "string" &&
    open.length > 1 &&
    operand.startsWith(open) &&
    operand.endsWith(close);
  return isQuotedField
    ? `${quote(operand)} is text; for the field, write its name alone`
    : undefined;
}

export function* checkIf(
  { node, around }: Use,
  source: string,
  settings: Settings,
): Generator<Finding> {
  const { block, start: offset } = node;
  const comparisons = block!.branches.flatMap(({ condition }) =>
    condition ? comparisonsIn(condition) : [],
  );
  const tests = [...(block!.args ?? []), ...comparisons.flatMap((each) => each.test ?? [])];
  for (const test of tests) {
    const fault = test.operand === undefined && attempt(() => requireOperand(splitTest(test)[1]));
    if (fault instanceof FormatWithError) yield toFinding("unknown-format", fault, offset);
  }
  for (const test of tests) {
    const message = doubtAboutOperand(test, settings);
    if (message) yield { code: "doubtful-format", message, offset };
  }
  for (const each of comparisons) yield* checkConstants(each, around, source, settings);
  const clash = describeClash(node, settings);
  if (clash) yield { code: "syntax", message: clash, offset };
  const hidden = hiddenBranchOf(node);
  if (hidden) {
    const message =
      "This branch is never taken, since an earlier test holds whenever this one does; put the narrower test first";
    yield { code: "unused-branch", message, offset: hidden.start };
  }
  for (const { test } of settings.fields ? [] : comparisons.filter(lacksQuotes)) {
    if (typeof test?.operand !== "object" || isGlobal(test.operand.path, settings)) continue;
    const { path, start } = test.operand;
    const message = `${path} is read as a field; if it is text, write ${quote(path)}`;
    yield { code: "doubtful-format", message, offset: start, suggestion: quote(path) };
  }
}
