// One template, and those that it includes, checked before it is saved.
import { FormatWithError } from "../base/errors";
import { createBudget } from "../base/limits";
import { positionFinder } from "../base/position";
import { isForHtml } from "../formats/encodings";
import type { Settings } from "../render/types";
import { messageOf, severityOf, type Diagnostic } from "./diagnostic";
import { extentFinder } from "./fixes/extents";
import { diagnoseSyntax } from "./fixes/syntax-fixes";
import { checkWithIncludes } from "./includes/check-included";
import { templateFinder } from "./includes/find";
import { parseMessage, tagNamesIn, type Parsed } from "./parsed";
import { MOST_PROBLEMS, type TemplateProblem } from "./problem";
import type { CheckContext } from "./rule";

/** Under `fields`, a plain render refuses a tag between angle brackets, so there it is a path. HTML has its own rules for tags. */
function parseAlone(source: string, settings: Settings): Parsed | FormatWithError {
  const hasTags =
    typeof source === "string" &&
    source.length <= settings.limits.template &&
    !isForHtml(settings.escape) &&
    !(settings.fields && settings.open === "<");
  return parseMessage(source, settings, hasTags ? tagNamesIn(settings, source) : new Set());
}

export function findTemplateProblems(
  source: string,
  settings: Settings,
  locale: string | undefined,
): TemplateProblem[] {
  const found = { error: [] as Diagnostic[], warning: [] as Diagnostic[] };
  const context: CheckContext = {
    settings,
    language: locale ? settings.locale : undefined,
    find: templateFinder(settings, (text) => parseAlone(text, settings)),
    keys: () => Object.keys(settings.templates ?? {}),
    spend: createBudget(settings.limits),
    hasEnoughWarnings: () => found.warning.length >= MOST_PROBLEMS,
  };
  const parsed = parseAlone(source, settings);
  const diagnostics =
    parsed instanceof FormatWithError
      ? [diagnoseSyntax(parsed, source, settings)]
      : checkWithIncludes(parsed, context);
  for (const diagnostic of diagnostics) {
    found[severityOf(diagnostic)].push(diagnostic);
    if (found.error.length >= MOST_PROBLEMS) break;
  }
  if (!found.error.length && !found.warning.length) return [];
  const text = typeof source === "string" ? source : "";
  const positionAt = positionFinder(text);
  const extentOf = extentFinder(text, parsed, { ...context, hasEnoughWarnings: () => false });
  // Warnings must not crowd out an error, or the template would be saved.
  return [...found.error, ...found.warning]
    .slice(0, MOST_PROBLEMS)
    .sort((a, b) => (a.offset ?? 0) - (b.offset ?? 0))
    .map((diagnostic) => ({
      code: diagnostic.code,
      severity: severityOf(diagnostic),
      message: messageOf(diagnostic),
      ...positionAt(diagnostic.offset ?? 0),
      ...extentOf(diagnostic),
    }));
}
