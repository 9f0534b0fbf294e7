// One template, and each that it includes at any depth. A problem inside an include is placed at that include.
import { remember } from "../../base/cache";
import { attempt, FormatWithError } from "../../base/errors";
import { deepestInclude } from "../../base/limits";
import { ANY_ITEM, type Use } from "../../parse/uses";
import { STEPS_PER_INCLUDE } from "../../render/include";
import { diagnose, fromError, messageOf, type Diagnostic } from "../diagnostic";
import { checkFullWidth } from "../full-width";
import type { Parsed } from "../parsed";
import { MOST_PROBLEMS } from "../problem";
import { watched, type Guard } from "../promise/guards";
import { knowledgeOf } from "../promise/knowledge";
import type { CheckContext } from "../rule";
import { checkAlone, startCheck } from "../walk";
import { checkChains } from "./chains";
import { graphOf, includesOf } from "./find";

const NO_ITEMS = " (an included template does not see the item of a list around it)";

// Checking a template again costs about this many list items.
const STEPS_PER_PLACEHOLDER = 10;
const CHARACTERS_PER_STEP = 16;

interface Visits {
  /** The includes that are being checked, or need no second check. */
  readonly settled: Set<string>;
  /** The problems that each include has given, so that a second check repeats none. */
  readonly reported: Map<string, Set<string>>;
}

interface Site {
  readonly key: string;
  readonly use: Use;
  /** The tests around the include. */
  readonly around: Guard | undefined;
}

function* checkInclude(
  { key, use, around }: Site,
  context: CheckContext,
  visits: Visits,
  depth: number,
): Generator<Diagnostic> {
  const included = context.find(key)!;
  const reported = remember(visits.reported, key, () => new Set<string>());
  let restsOnGuard = false;
  const guard = around && watched(around, () => (restsOnGuard = true));
  visits.settled.add(key);
  for (const inner of checkWithin(included, { ...context, guard }, visits, depth + 1)) {
    const { code, severity, offset } = inner;
    const isAboutItem = inner.id === "not-a-field" && use.around.current?.includes(ANY_ITEM);
    const reason = messageOf(inner) + (isAboutItem ? NO_ITEMS : "");
    if (reported.has(`${offset} ${reason}`)) continue;
    reported.add(`${offset} ${reason}`);
    yield diagnose("in-include", { key, reason, code, severity, offset: use.node.start });
  }
  if (!restsOnGuard || included instanceof FormatWithError) return;
  // The tests around this include have cleared a part of it, so it is checked again at the next.
  const { uses, source } = included;
  const cost =
    STEPS_PER_INCLUDE + uses.length * STEPS_PER_PLACEHOLDER + source.length / CHARACTERS_PER_STEP;
  const overspent = attempt(() => context.spend!(cost));
  if (overspent) yield fromError("syntax", overspent);
  else visits.settled.delete(key);
}

function* checkWithin(
  parsed: Parsed | FormatWithError,
  context: CheckContext,
  visits: Visits,
  depth: number,
): Generator<Diagnostic> {
  if (parsed instanceof FormatWithError) {
    yield fromError("syntax", parsed);
    return;
  }
  const { settings } = context;
  const check = startCheck(parsed, context);
  yield* checkAlone(check);
  yield* checkFullWidth(parsed.source, settings);
  const includes = depth < deepestInclude(settings.limits) ? includesOf(parsed, context) : [];
  const known = settings.described && knowledgeOf(check);
  for (const { key, use } of includes) {
    // A promise must cover every include, however many there are.
    if (visits.settled.has(key) || (!known && visits.settled.size > MOST_PROBLEMS)) continue;
    yield* checkInclude(
      { key, use, around: known?.spotOf(use.node).guard },
      context,
      visits,
      depth,
    );
  }
}

export function* checkWithIncludes(parsed: Parsed, context: CheckContext): Generator<Diagnostic> {
  yield* checkChains(parsed, context, graphOf(context));
  yield* checkWithin(parsed, context, { settled: new Set(), reported: new Map() }, 0);
}
