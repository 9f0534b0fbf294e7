// One template, and those that it includes, checked before it is saved.
import { FormatWithError } from "../base/errors";
import { positionFinder } from "../base/position";
import type { Settings } from "../render/types";
import { diagnose, fromError, messageOf, type Diagnostic } from "./diagnostic";
import { extentFinder } from "./fixes/extents";
import { diagnoseSyntax } from "./fixes/syntax-fixes";
import { checkFullWidth } from "./full-width";
import { checkChains } from "./includes/chains";
import { graphOf, includesOf, templateFinder } from "./includes/find";
import { parseMessage, tagNamesIn, type Parsed } from "./parsed";
import { MOST_PROBLEMS, SEVERITIES, type TemplateProblem } from "./problem";
import type { CheckContext } from "./rule";
import { checkAlone } from "./walk";

/** `seen` holds the includes that are checked already, so that each is reported once. */
function* findIn(
  parsed: Parsed | FormatWithError,
  context: CheckContext,
  seen: Set<string>,
): Generator<Diagnostic> {
  if (parsed instanceof FormatWithError) {
    yield fromError("syntax", parsed);
    return;
  }
  if (!seen.size) yield* checkChains(parsed, context, graphOf(context));
  yield* checkAlone(parsed, context);
  yield* checkFullWidth(parsed.source, context.settings);
  for (const { key, offset } of includesOf(parsed, context)) {
    if (seen.has(key) || seen.size > MOST_PROBLEMS) continue;
    for (const inner of findIn(context.find(key)!, context, seen.add(key))) {
      yield diagnose("in-include", { key, reason: messageOf(inner), code: inner.code, offset });
    }
  }
}

/** Under `fields`, a plain render refuses a tag between angle brackets, so there it is a path. HTML has its own rules for tags. */
function parseAlone(source: string, settings: Settings): Parsed | FormatWithError {
  const hasTags =
    typeof source === "string" &&
    source.length <= settings.limits.template &&
    settings.escape !== "html" &&
    !(settings.fields && settings.open === "<");
  return parseMessage(source, settings, hasTags ? tagNamesIn(settings, source) : new Set());
}

export function findTemplateProblems(
  source: string,
  settings: Settings,
  locale: string | undefined,
): TemplateProblem[] {
  const context: CheckContext = {
    settings,
    language: locale ? settings.locale : undefined,
    find: templateFinder(settings, (text) => parseAlone(text, settings)),
    keys: () => Object.keys(settings.templates ?? {}),
  };
  const found = { error: [] as Diagnostic[], warning: [] as Diagnostic[] };
  const parsed = parseAlone(source, settings);
  const diagnostics =
    parsed instanceof FormatWithError
      ? [diagnoseSyntax(parsed, source, settings)]
      : findIn(parsed, context, new Set());
  for (const diagnostic of diagnostics) {
    found[SEVERITIES[diagnostic.code]].push(diagnostic);
    if (found.error.length >= MOST_PROBLEMS) break;
  }
  if (!found.error.length && !found.warning.length) return [];
  const text = typeof source === "string" ? source : "";
  const positionAt = positionFinder(text);
  const extentOf = extentFinder(text, parsed, context);
  // Warnings must not crowd out an error, or the template would be saved.
  return [...found.error, ...found.warning]
    .slice(0, MOST_PROBLEMS)
    .sort((a, b) => (a.offset ?? 0) - (b.offset ?? 0))
    .map((diagnostic) => ({
      code: diagnostic.code,
      severity: SEVERITIES[diagnostic.code],
      message: messageOf(diagnostic),
      ...positionAt(diagnostic.offset ?? 0),
      ...extentOf(diagnostic),
    }));
}
