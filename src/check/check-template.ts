// One template, and those that it includes, checked before it is saved.
import { attempt, FormatWithError } from "../base/errors";
import { createBudget, deepestInclude } from "../base/limits";
import { positionFinder } from "../base/position";
import { STEPS_PER_INCLUDE } from "../render/include";
import type { Settings } from "../render/types";
import { diagnose, fromError, messageOf, severityOf, type Diagnostic } from "./diagnostic";
import { extentFinder } from "./fixes/extents";
import { diagnoseSyntax } from "./fixes/syntax-fixes";
import { checkFullWidth } from "./full-width";
import { checkChains } from "./includes/chains";
import { graphOf, includesOf, templateFinder } from "./includes/find";
import { parseMessage, tagNamesIn, type Parsed } from "./parsed";
import { MOST_PROBLEMS, type TemplateProblem } from "./problem";
import { watched } from "./promise/guards";
import { spotsIn } from "./promise/spots";
import type { CheckContext } from "./rule";
import { checkAlone } from "./walk";

/** `seen` holds the includes that are checked already, so that each is reported once. */
function* findIn(
  parsed: Parsed | FormatWithError,
  context: CheckContext,
  seen: Set<string>,
  depth: number = 0,
): Generator<Diagnostic> {
  if (parsed instanceof FormatWithError) {
    yield fromError("syntax", parsed);
    return;
  }
  const { settings } = context;
  if (!depth) yield* checkChains(parsed, context, graphOf(context));
  yield* checkAlone(parsed, context);
  yield* checkFullWidth(parsed.source, settings);
  const includes = depth < deepestInclude(settings.limits) ? includesOf(parsed, context) : [];
  const spots = settings.described && includes[0] && spotsIn(parsed, context);
  for (const { key, node } of includes) {
    // A promise must cover every include, so there the budget sets the bound.
    if (seen.has(key) || (!spots && seen.size > MOST_PROBLEMS)) continue;
    const included = context.find(key)!;
    let [restsOnGuard, isClean] = [false, true];
    const around = spots?.get(node)!.guard;
    const guard = around && watched(around, () => (restsOnGuard = true));
    for (const inner of findIn(included, { ...context, guard }, seen.add(key), depth + 1)) {
      const [{ code, severity }, reason] = [inner, messageOf(inner)];
      isClean = false;
      yield diagnose("in-include", { key, reason, code, severity, offset: node.start });
    }
    if (!isClean || !restsOnGuard || included instanceof FormatWithError) continue;
    // It passed by the tests around this include, so it is checked again at the next.
    const overspent = attempt(() => context.spend!(STEPS_PER_INCLUDE + included.uses.length));
    if (overspent) yield fromError("syntax", overspent);
    else seen.delete(key);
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
    spend: createBudget(settings.limits),
  };
  const found = { error: [] as Diagnostic[], warning: [] as Diagnostic[] };
  const parsed = parseAlone(source, settings);
  const diagnostics =
    parsed instanceof FormatWithError
      ? [diagnoseSyntax(parsed, source, settings)]
      : findIn(parsed, context, new Set());
  for (const diagnostic of diagnostics) {
    found[severityOf(diagnostic)].push(diagnostic);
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
      severity: severityOf(diagnostic),
      message: messageOf(diagnostic),
      ...positionAt(diagnostic.offset ?? 0),
      ...extentOf(diagnostic),
    }));
}
