// What to write where a template stops parsing.
import type { FormatWithError } from "../../base/errors";
import { operatorAt } from "../../guesses/conditions";
import { isValueWord } from "../../parse/slips/conditions";
import type { Settings } from "../../render/types";
import { fromError, type Diagnostic } from "../diagnostic";
import { endOfHalfCloser, halfClosedIn } from "../slips/half-closed";
import { unclosedBlockIn } from "../slips/unclosed-block";
import { traitsOf } from "../syntax-traits";

function fixFor(
  { code, offset = 0 }: FormatWithError,
  source: string,
  settings: Settings,
): Pick<Diagnostic, "end" | "suggestion"> {
  const { close } = settings;
  if (!traitsOf(settings).hasFixes) return {};
  if (code === "unexpected-closer") return { suggestion: close + close };
  if (code !== "invalid-block") return {};
  const [before, ahead] = [source.charAt(offset - 1), source.slice(offset, offset + 20)];
  if (before === "]" && ahead[0] === close[0] && !ahead.startsWith(close)) {
    return { end: endOfHalfCloser(source, offset + 1, close), suggestion: close };
  }
  // An entity's `&` is no operator.
  if (/^&#?\w+;/.test(ahead)) return {};
  const [theirs = "", ours] = operatorAt(ahead) ?? [];
  const isInCondition = /\bif[\s(][^[\]]*$/.test(source.slice(Math.max(offset - 200, 0), offset));
  // A word may be the first of several, as in `greater than`.
  if (!isInCondition || !/^\W+$/.test(theirs)) return {};
  // `== false` needs more than another word.
  const [, next = ""] = /^\s*(\w*)/.exec(ahead.slice(theirs.length))!;
  if (isValueWord(next, false)) return {};
  const blank = (char: string): string => (/[\s(]/.test(char) ? "" : " ");
  return {
    end: offset + theirs.length,
    suggestion: blank(before) + ours + blank(ahead.charAt(theirs.length).replace("(", "")),
  };
}

export function diagnoseSyntax(
  error: FormatWithError,
  source: string,
  settings: Settings,
): Diagnostic {
  const own = { ...fromError("syntax", error), ...fixFor(error, source, settings) };
  const isMended = own.suggestion !== undefined && error.code !== "unexpected-closer";
  const unclosed = isMended ? undefined : unclosedBlockIn(source, error, settings);
  return halfClosedIn(source, error, settings) ?? unclosed ?? own;
}
