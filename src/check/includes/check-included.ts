// One template, and each that it includes at any depth. A problem inside an include is placed at that include.
import { remember } from "../../base/cache";
import { attempt, FormatWithError } from "../../base/errors";
import { deepestInclude } from "../../base/limits";
import { standsFor, usesOf } from "../../formats/item-reads";
import { passedBy, type PlaceholderNode } from "../../parse/nodes";
import { ANY_ITEM, type Path, type Use } from "../../parse/uses";
import { STEPS_PER_INCLUDE } from "../../render/include";
import { diagnose, fromError, messageOf, type Diagnostic } from "../diagnostic";
import { checkFullWidth } from "../full-width";
import { withNames, type Parsed } from "../parsed";
import { MOST_PROBLEMS } from "../problem";
import { watched } from "../promise/guards";
import { knowledgeOf } from "../promise/knowledge";
import type { Check, CheckContext } from "../rule";
import { startCheck } from "../start-check";
import { checkAlone } from "../walk";
import { checkChains } from "./chains";
import { graphOf, includesOf } from "./find";

const NO_ITEMS =
  " (an included template does not see the item of a list around it; pass it as an argument)";

// Checking a template again costs about this many list items.
const STEPS_PER_PLACEHOLDER = 10;
const CHARACTERS_PER_STEP = 16;

interface Visits {
  /** The includes that are being checked. */
  readonly open: Set<string>;
  /** Those that need no second check where they are passed nothing. */
  readonly settled: Set<string>;
  /** The problems that each include has given, so that a second check repeats none. */
  readonly reported: Map<string, Set<string>>;
  isOverspent?: true;
}

/** The message and its context, as they are where this include passes it some names. */
function withArguments(
  { node, around }: Use,
  included: Parsed,
  check: Check,
): [Parsed, CheckContext["outside"]] {
  const { settings, usesByNode } = check;
  const passed = passedBy(node);
  const own = usesOf(passed, settings, around);
  const names = new Map(own.map((use) => [use.node.name!, standsFor(use, settings)]));
  const parsed = withNames(included, { current: [], names });
  if (!settings.fieldKinds) return [parsed, undefined];
  const pathOf = (each: PlaceholderNode): Path | undefined => usesByNode.get(each)!.path;
  const outside = {
    current: [],
    names: new Map(passed.map((each) => [each.name!, pathOf(each)])),
    places: new Map(passed.map((each) => [pathOf(each), knowledgeOf(check).spotOf(each).place])),
  };
  return [parsed, outside];
}

function* checkInclude(
  { key, use }: { readonly key: string; readonly use: Use },
  check: Check,
  visits: Visits,
  depth: number,
): Generator<Diagnostic> {
  const { settings, language, find, keys, spend, hasEnoughWarnings } = check;
  const found = find(key)!;
  const hasArguments = passedBy(use.node).length > 0 && !(found instanceof FormatWithError);
  const [included, outside] = hasArguments ? withArguments(use, found, check) : [found];
  const reported = remember(visits.reported, key, () => new Set<string>());
  let restsOnSite = hasArguments;
  const around = settings.described && knowledgeOf(check).spotOf(use.node).guard;
  const guard = around && watched(around, () => (restsOnSite = true));
  const context = { settings, language, find, keys, spend, hasEnoughWarnings, guard, outside };
  visits.open.add(key);
  for (const inner of checkWithin(included, context, visits, depth + 1)) {
    const { code, severity, offset } = inner;
    const isAboutItem = inner.id === "not-a-field" && use.around.current?.includes(ANY_ITEM);
    const reason = messageOf(inner) + (isAboutItem ? NO_ITEMS : "");
    if (reported.has(`${offset} ${reason}`)) continue;
    reported.add(`${offset} ${reason}`);
    yield diagnose("in-include", { key, reason, code, severity, offset: use.node.start });
  }
  visits.open.delete(key);
  if (!restsOnSite || included instanceof FormatWithError) {
    visits.settled.add(key);
    return;
  }
  // This include's arguments or the tests around it have cleared a part, so the message is checked again at the next.
  const { uses, source } = included;
  const cost =
    STEPS_PER_INCLUDE + uses.length * STEPS_PER_PLACEHOLDER + source.length / CHARACTERS_PER_STEP;
  const overspent = attempt(() => spend!(cost));
  if (!overspent) return;
  visits.isOverspent = true;
  yield fromError("syntax", overspent);
}

function* checkIncludes(
  check: Check,
  visits: Visits,
  depth: number,
  isWanted: (use: Use) => boolean = () => true,
): Generator<Diagnostic> {
  const { limits, described } = check.settings;
  for (const site of depth < deepestInclude(limits) ? includesOf(check, check) : []) {
    const { key, use } = site;
    const isSettled =
      visits.open.has(key) || (visits.settled.has(key) && !passedBy(use.node).length);
    // A promise must cover every include, however many there are.
    if (visits.isOverspent || (!described && visits.reported.size > MOST_PROBLEMS)) return;
    if (!isSettled && isWanted(use)) yield* checkInclude(site, check, visits, depth);
  }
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
  yield* checkIncludes(check, visits, depth);
}

function newVisits(): Visits {
  return { open: new Set(), settled: new Set(), reported: new Map() };
}

export function* checkWithIncludes(parsed: Parsed, context: CheckContext): Generator<Diagnostic> {
  yield* checkChains(parsed, context, graphOf(context));
  yield* checkWithin(parsed, context, newVisits(), 0);
}

/** A catalogue checks each message by itself, which leaves only what an include passes to one. */
export function checkArguments(check: Check): Generator<Diagnostic> {
  return checkIncludes(check, newVisits(), 0, ({ node }) => passedBy(node).length > 0);
}
