// Errors are thrown without a position, and get it here.
import { FormatWithError, isStackOverflow, quote, ValueFormatError } from "../base/errors";
import { factsOf, withFacts } from "../base/facts";
import { defaultLimits, tooDeep } from "../base/limits";
import type { PlaceholderNode } from "../parse/nodes";
import type { Run } from "./types";

/** Of a class that rendering throws, so not a user's subclass or the error of a translator in a hook. */
function isUnplaced(error: unknown): error is FormatWithError {
  return (
    error instanceof FormatWithError &&
    error.offset === undefined &&
    // A syntax or a feature may be of another copy of the package, so the class is known by its name.
    Object.hasOwn(error.constructor, "~name") &&
    /^(FormatWith|MissingValue|ValueFormat|Limit)Error$/.test(error.name)
  );
}

/** Gives our own error its position; anything else came from the user's code and becomes a cause. */
export function locate(error: unknown, node: PlaceholderNode, run: Run): FormatWithError {
  const { source, settings } = run;
  if (settings.limits.nesting > defaultLimits.nesting && isStackOverflow(error)) return tooDeep();
  const place = { source, offset: node.start };
  if (isUnplaced(error)) {
    const Kind = error.constructor as typeof FormatWithError;
    // As the options, the error hands on its cause.
    return withFacts(new Kind(error.code, error.message, place, error), factsOf(error));
  }
  const reason = error instanceof Error ? `: ${quote(error.message)}` : "";
  const message = `A getter or hook failed for ${quote(node.path)}${reason}`;
  return new ValueFormatError("callback-failed", message, place, { cause: error });
}
