// Describes the value of a name as a field would be described, so that the promise covers each use of it.
import { attempt } from "../../base/errors";
import { chainOf } from "../../formats/chain";
import { keysReadBy } from "../../formats/item-reads";
import {
  endsQuoted,
  givesDefault,
  isCall,
  rowOf,
  type CallStep,
  type Step,
} from "../../formats/step";
import type { Declaration } from "../../options/read-fields";
import type { PlaceholderNode } from "../../parse/nodes";
import { ANY_ITEM, type Path } from "../../parse/uses";
import type { DeclaredKind } from "../../render/field-kinds";
import { leadsAlike } from "../../render/fields";
import { toConstant } from "../../values/constant";
import { asDateTime } from "../../values/date-time";
import { isNumber } from "../../values/read-value";
import { broadKindOf, declarationsFor, declare } from "../kinds/declared";
import { kindOfUse, type Kind } from "../kinds/kinds";
import { Knowledge } from "./knowledge";
import { mayEndAsNull } from "./stand-ins";
import { kindsOfSteps } from "./steps";

/** Gives the narrowest kind that a constant has. */
function kindOfConstant(value: unknown): DeclaredKind {
  if (typeof value === "boolean") return "boolean";
  if (isNumber(value)) return Number.isInteger(Number(value)) ? "integer" : "number";
  const date = asDateTime(value);
  if (date?.extent === "date") return "day";
  if (date?.extent === "whole") return date.isWall ? "date" : "instant";
  return value === null ? "any" : "text";
}

function declaredKindOf({ of, form }: Kind): DeclaredKind {
  return form === "zoned" ? "instant" : !form || form === "fraction" ? of : form;
}

/** Gives the kind that holds both; undefined where none does. */
function joined(
  one: DeclaredKind | undefined,
  other: DeclaredKind | undefined,
): DeclaredKind | undefined {
  if (!one || !other || one === other) return one && other;
  return broadKindOf(one) === broadKindOf(other) ? broadKindOf(one) : undefined;
}

/** Gives the kind of what an `or` or a `default` stands in with, beside a value of the kind `own`. */
function kindOfStandIn(
  call: CallStep,
  own: DeclaredKind,
  known: Knowledge,
): DeclaredKind | undefined {
  const [given = ""] = call.args;
  if (typeof given === "string") {
    const value = endsQuoted(call) ? given : toConstant(given);
    if (value === null) return own;
    return typeof value === "string" && own === "text" ? own : kindOfConstant(value);
  }
  const held = known.heldBy(given);
  // `default` hands a number on as text.
  const isKept = !held.isList && (call.row!.standsIn === "blank" || held.of === "text");
  return isKept ? declaredKindOf(held) : undefined;
}

/** The items keep their fields. Where `where` has tested one, it is no longer null. */
function describeItems(
  path: Path,
  list: Path,
  steps: readonly CallStep[],
  known: Knowledge,
): Declaration[] {
  const { settings } = known;
  const tested = steps.filter(({ row }) => row!.args.includes("operand")).map(keysReadBy);
  return declarationsFor(list, settings).all.flatMap((each) => {
    const [item, ...keys] = each.path.slice(list.length);
    if (item !== ANY_ITEM || !leadsAlike(each.path, list, settings.ignoreCase)) return [];
    const isTested = tested.some((own) => keys.every((key, at) => key === own[at]));
    const given = each.given && isTested ? { ...each.given, optional: false } : each.given;
    return { ...each, path: [...path, item, ...keys], given };
  });
}

function describeResult(
  path: Path,
  node: PlaceholderNode,
  steps: readonly Step[],
  known: Knowledge,
): Declaration[] {
  const held = known.heldBy(node);
  const isDescribed = [node, ...(node.inputs ?? [])].every((each) => known.isDescribed(each));
  const given = isDescribed ? { optional: mayEndAsNull(node, steps, known) } : undefined;
  if (held.isList && steps.every((step) => rowOf(step)?.keepsLists)) {
    const [list, calls] = [known.useOf(node)!.path!, steps.filter(isCall)];
    // Only a step that drops items can leave fewer.
    const keepsCount = calls.every(({ row }) => row!.args.length < 2);
    const min = keepsCount ? known.sizesOf(node, list.length)[0] : undefined;
    return [
      ...declare(path, "list", given && { ...given, min }),
      ...describeItems(path, list, calls, known),
    ];
  }
  const kinds = kindsOfSteps(node, steps, known, true);
  const result = kinds.at(-1)!;
  const standIns = steps
    .slice(steps.findLastIndex((step) => !givesDefault(step)) + 1)
    .filter(isCall);
  const own = declaredKindOf(result);
  // A step for dates or durations lets a word through, as after `or("never")`.
  const letsOthersThrough =
    (result.of === "date" || result.of === "duration") &&
    steps.some((step, at) => {
      const before = declaredKindOf(kinds[at]!);
      return (
        isCall(step) && givesDefault(step) && !joined(before, kindOfStandIn(step, before, known))
      );
    });
  // A step that pads makes text of null, and not a list.
  const padsNull =
    result.isList &&
    steps.some((step) => rowOf(step)?.takesNull && !givesDefault(step)) &&
    mayEndAsNull(node, [], known);
  const isPlain =
    !letsOthersThrough && !padsNull && (!result.isList || (held.depth < 2 && !standIns.length));
  const kind = standIns.reduce(
    (all, call) => joined(all, kindOfStandIn(call, own, known)),
    isPlain ? own : undefined,
  );
  if (!kind || kind === "any") {
    const isPrintable = held.mayBe !== "object" || undefined;
    return declare(path, "any", given).map((each) => ({ ...each, isPrintable }));
  }
  if (!result.isList) return declare(path, kind, given);
  return [...declare(path, "list", given), ...declare([...path, ANY_ITEM], kind, given && {})];
}

/** Describes what a `let`, an include's literal argument, or an included text under a format is. */
export function describeMade(path: Path, node: PlaceholderNode, known: Knowledge): Declaration[] {
  const { settings } = known;
  const { steps } = chainOf(node, settings);
  if (!node.name) return declare(path, "text", settings.described && {});
  if (node.scope === "literal" && !steps.length) {
    const value = node.isBare ? toConstant(node.path) : node.path;
    const kind = kindOfConstant(value);
    const values = kind === "text" ? [node.path] : isNumber(value) ? [Number(value)] : undefined;
    return declare(path, kind, settings.described && { values, optional: value === null });
  }
  // A position or a count that is passed has no path but the one that is being described.
  if (node.role === "passed") {
    const kind = kindOfUse({ ...known.useOf(node)!, path: undefined }, settings);
    return declare(path, declaredKindOf(kind), settings.described && {});
  }
  // What the user's own code gives is beyond the promise.
  const callsUser = settings.customFormat ?? steps.some((step) => isCall(step) && !step.row);
  const found = !callsUser && attempt(() => describeResult(path, node, steps, known));
  return Array.isArray(found) ? found : declare(path, "any", undefined);
}
