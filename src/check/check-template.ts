// One template, and those that it includes, checked before it is saved.
import { FormatWithError, quote } from "../errors";
import { lineCounter } from "../position";
import type { Settings } from "../render/types";
import { checkAlone, checkFullWidth, type CheckContext } from "./check-alone";
import { checkChains, graphOf, includesOf, templateFinder } from "./check-includes";
import { extentFinder } from "./extents";
import { parseMessage, tagNamesIn, type Parsed } from "./parsed";
import {
  MOST_PROBLEMS,
  SEVERITIES,
  toFinding,
  type Finding,
  type TemplateProblem,
} from "./problem";
import { describeFault } from "./syntax-fixes";

/** `seen` has the templates that have been checked. None are, at the outermost. */
function* findIn(
  parsed: Parsed | FormatWithError,
  context: CheckContext,
  seen: Set<string>,
): Generator<Finding> {
  if (parsed instanceof FormatWithError) {
    yield toFinding("syntax", parsed);
    return;
  }
  if (!seen.size) yield* checkChains(parsed, context, graphOf(context), context.settings);
  yield* checkAlone(parsed, context);
  yield* checkFullWidth(parsed.source, context.settings);
  for (const { key, offset } of includesOf(parsed, context)) {
    if (seen.has(key) || seen.size > MOST_PROBLEMS) continue;
    for (const { code, message } of findIn(context.find(key)!, context, seen.add(key))) {
      yield {
        code,
        message: `In the template ${quote(key)}: ${message}`,
        offset,
        isElsewhere: true,
      };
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
  const found = { error: [] as Finding[], warning: [] as Finding[] };
  const parsed = parseAlone(source, settings);
  const findings =
    parsed instanceof FormatWithError
      ? [describeFault(parsed, source, settings)]
      : findIn(parsed, context, new Set());
  for (const finding of findings) {
    found[SEVERITIES[finding.code]].push(finding);
    if (found.error.length >= MOST_PROBLEMS) break;
  }
  if (!found.error.length && !found.warning.length) return [];
  const text = typeof source === "string" ? source : "";
  const positionAt = lineCounter(text);
  const extentOf = extentFinder(text, parsed, context);
  // Warnings must not crowd out an error, or the template would be saved.
  return [...found.error, ...found.warning]
    .slice(0, MOST_PROBLEMS)
    .sort((a, b) => (a.offset ?? 0) - (b.offset ?? 0))
    .map((finding) => ({
      code: finding.code,
      severity: SEVERITIES[finding.code],
      message: finding.message,
      ...positionAt(finding.offset ?? 0),
      ...extentOf(finding),
    }));
}
