// Finds conditions that parse, and yet do not say what they seem to.
import { attempt, quote } from "../../base/errors";
import { requireOperand } from "../../formats/tests";
import { describeClash } from "../../guesses/conditions";
import { testsOf } from "../../parse/blocks";
import type { Comparison } from "../../parse/nodes";
import { isSpace, readQuoted, readWhile, scan, seesQuote } from "../../parse/scanner";
import { isEquality, splitTest } from "../../parse/states/block-heads";
import { printPath, type Use } from "../../parse/uses";
import { clashIn, hiddenBranchOf } from "../../render/blocks/clash";
import type { Settings } from "../../render/types";
import { isGlobal } from "../../resolve/resolve";
import { diagnose, fromError, type Found } from "../diagnostic";
import { spellPath } from "../fixes/spell-path";
import type { Check, Rule } from "../rule";
import { slipInNumeral } from "../slips/calls";

function errorInOperand({ test }: Comparison): Found {
  const isBare = test && test.operand === undefined;
  const error = isBare && attempt(() => void requireOperand(splitTest(test)[1]));
  return error && fromError("unknown-format", error);
}

function slipInOperand({ test }: Comparison, { open, close }: Settings): Found {
  const text = test?.operand;
  if (typeof text !== "string") return test && !text && slipInNumeral(splitTest(test)[1]);
  const isField = open.length > 1 && text.startsWith(open) && text.endsWith(close);
  return isField && diagnose("quoted-operand", { text });
}

/** Finds a name that has the quotes of text, as in `"order date" is "x"`. */
function quotedSubject({ subject, test }: Comparison, { around }: Use, check: Check): Found {
  const { source, settings } = check;
  const isConstant = subject.scope === "literal" && typeof test?.operand !== "object";
  if (!isConstant || subject.block) return undefined;
  const scanner = scan(source, subject.start);
  readWhile(scanner, isSpace);
  const offset = scanner.at;
  if (!seesQuote(scanner)) return undefined;
  const name = readQuoted(scanner)!;
  const field = settings.fields?.find((path) => printPath(path) === name);
  const suggestion = field && spellPath(field, around, true);
  const code = settings.fieldKinds && "wrong-kind";
  const path = suggestion ?? `[${quote(name)}]`;
  return diagnose("quoted-subject", { name, path, code, offset, end: scanner.at, suggestion });
}

/** Finds text that lacks its quotes, as in `country is GB`. A field there is seldom spelt so unlike the subject. */
function unquotedText({ subject, test }: Comparison, settings: Settings): Found {
  if (subject.block || typeof test?.operand !== "object") return undefined;
  const { path, start: offset } = test.operand;
  const isUnlike = /^\p{Lu}[^.[]+$/u.test(path) && /^\.?\p{Ll}/u.test(subject.path);
  const isSlip = isUnlike && isEquality(splitTest(test)[0]) && !isGlobal(path, settings);
  return isSlip && diagnose("unquoted-text", { path, offset, suggestion: quote(path) });
}

export const conditions: Rule = {
  block: "truth",
  *placeholder(use, check) {
    const { settings } = check;
    const tests = testsOf(use.node);
    yield* tests.map(errorInOperand);
    yield* tests.map((test) => slipInOperand(test, settings));
    yield* tests.map((test) => quotedSubject(test, use, check));
    const clash = clashIn(use.node);
    if (clash) yield diagnose("error", { code: "syntax", reason: describeClash(clash, settings) });
    const hidden = hiddenBranchOf(use.node);
    if (hidden) yield diagnose("hidden-branch", { offset: hidden.start });
    if (!settings.fields) yield* tests.map((test) => unquotedText(test, settings));
  },
};
