// One template, and those that it includes, checked before it is saved.
import { FormatWithError, quote } from "../errors";
import type { Settings } from "../options/settings";
import { hasOwn } from "../resolve/kinds";
import { checkAlone, checkFullWidth, includesOf, type CheckContext } from "./check-alone";
import { parseMessage, tagNamesIn, type Parsed } from "./parsed";
import { placed, SEVERITIES, toFinding, type Finding, type TemplateProblem } from "./problem";

// Each problem counts the lines before it, so a template that is all mistakes is cut short.
const MOST_PROBLEMS = 100;

function* findInText(source: string, context: CheckContext, seen: Set<string>): Generator<Finding> {
  const parsed = parseAlone(source, context.settings);
  if (parsed instanceof FormatWithError) {
    yield toFinding("syntax", parsed);
    return;
  }
  yield* checkAlone(parsed, context);
  yield* checkFullWidth(source, context.settings);
  for (const use of parsed.uses) {
    const [key] = includesOf({ ...parsed, uses: [use] }, context);
    if (key === undefined || seen.has(key) || !context.find(key) || seen.size > MOST_PROBLEMS) {
      continue;
    }
    for (const { code, message } of findInText(
      context.settings.templates![key]!,
      context,
      seen.add(key),
    )) {
      if (code !== "circular-message") {
        yield {
          code,
          message: `In the template ${quote(key)}: ${message}`,
          offset: use.node.start,
        };
      }
    }
  }
}

/** Under `fields`, a plain render refuses a tag between angle brackets, so there it is a path. */
function parseAlone(source: string, settings: Settings): Parsed | FormatWithError {
  const hasTags =
    typeof source === "string" &&
    source.length <= settings.limits.template &&
    !(settings.fields && settings.open === "<");
  return parseMessage(source, settings, hasTags ? tagNamesIn(source) : new Set());
}

export function findTemplateProblems(
  source: string,
  settings: Settings,
  locale: string | undefined,
): TemplateProblem[] {
  const { templates = {} } = settings;
  const parsed = new Map<string, Parsed | FormatWithError>();
  const context: CheckContext = {
    settings,
    language: locale ? settings.locale : undefined,
    find: (key) =>
      hasOwn(templates, key)
        ? (parsed.get(key) ?? parsed.set(key, parseAlone(templates[key]!, settings)).get(key))
        : undefined,
    keys: () => Object.keys(templates),
  };
  const problems: TemplateProblem[] = [];
  for (const { code, message, offset = 0 } of findInText(source, context, new Set())) {
    const { line, column } = placed(
      { code, message, offset },
      typeof source === "string" ? source : "",
    );
    if (
      problems.push({
        code,
        severity: SEVERITIES[code],
        message,
        offset,
        line: line!,
        column: column!,
      }) >= MOST_PROBLEMS
    ) {
      break;
    }
  }
  return problems.sort((a, b) => a.offset - b.offset);
}
