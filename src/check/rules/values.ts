// Finds a label or a comparison outside the `values` of a described field, which no data would ever match.
import { quote } from "../../base/errors";
import { anyOf, closestTo, didYouMean, isSlipFor } from "../../base/suggest";
import { chainOf } from "../../formats/chain";
import { keysReadBy } from "../../formats/item-reads";
import { isCall } from "../../formats/step";
import { isZoneName } from "../../locale/zone";
import { takenBy, testsOf } from "../../parse/blocks";
import {
  branchesByText,
  isKeyword,
  type Comparison,
  type PlaceholderNode,
} from "../../parse/nodes";
import { isEquality, splitTest } from "../../parse/states/block-heads";
import { isPlainNumeral } from "../../parse/states/labels";
import { ANY_ITEM, isMade, showPath } from "../../parse/uses";
import { diagnose, type Diagnostics, type Found } from "../diagnostic";
import { spellLabel } from "../fixes/spell-path";
import { declarationAt, valuesAt } from "../kinds/declared";
import type { Check, Rule } from "../rule";
import { soundArgument } from "../slips/calls";
import { traitsOf } from "../syntax-traits";

const MOST_NAMED = 8;

/** A value as a template has it. `spell` writes another in its place, or gives undefined where that would not do. */
interface Written {
  readonly text: string;
  /** Where to look for it in the source. */
  readonly from: number;
  readonly spell: (value: string) => string | undefined;
}

/** Finds where the text stands, with its quotes. It gives undefined where it is written with escapes. */
function spanOf({ text, from }: Written, to: number, source: string): [number, number] | undefined {
  const part = source.slice(from, to);
  const quoted = [`"${text}"`, `'${text}'`].find((each) => part.includes(each));
  const at = part.indexOf(quoted ?? text);
  return at < 0 ? undefined : [from + at, from + at + (quoted ?? text).length];
}

type Values = readonly (string | number)[];

function show(value: string | number, values: Values): string {
  return typeof values[0] === "number" ? `${value}` : quote(`${value}`);
}

function closestValue(text: string, values: Values): string | undefined {
  return typeof values[0] === "number" ? undefined : closestTo(text, values.map(String));
}

/** Names the value that was likely meant, or else all of a few. */
function hintAt(text: string, values: Values): string {
  const closest = closestValue(text, values);
  if (closest) return didYouMean(closest);
  const shown = values.map((value) => show(value, values));
  return values.length > MOST_NAMED ? "" : `; it is ${values.length > 1 ? anyOf(shown) : shown[0]}`;
}

function outside(
  { text, spell }: Written,
  values: Values,
  { path }: PlaceholderNode,
  [offset, end]: readonly [number?, number?] = [],
): Found {
  const [closest, hint] = [closestValue(text, values), hintAt(text, values)];
  const isPlain = closest && end !== undefined && isSlipFor(text, closest);
  const suggestion = isPlain ? spell(closest) : undefined;
  return diagnose("no-such-value", {
    path,
    value: show(text, values),
    hint,
    offset,
    end,
    suggestion,
  });
}

function valuesOf(
  node: PlaceholderNode,
  check: Check,
  ofItems: boolean = false,
): Values | undefined {
  const path = check.usesByNode.get(node)?.path;
  // A literal that has a name is one of many that its uses are written for.
  if (!path || (isMade(path) && path.length === 1)) return undefined;
  return valuesAt(ofItems ? [...path, ANY_ITEM] : path, check.settings);
}

/** A currency or a zone has no list of values, and yet a sign or a city is none of them. */
function noCode(node: PlaceholderNode, text: string, { usesByNode, settings }: Check): Found {
  const path = usesByNode.get(node)?.path;
  const { kind, given } = (path && declarationAt(path, settings)) ?? {};
  if (!given || (kind !== "currency" && kind !== "zone")) return undefined;
  if (kind === "currency" ? /^[a-z]{3}$/i.test(text) : isZoneName(text)) return undefined;
  const hint = `; an example of its form is ${quote(soundArgument(kind, settings))}`;
  return diagnose("no-such-value", { path: node.path, value: quote(text), hint });
}

function inComparison({ subject, test }: Comparison, block: PlaceholderNode, check: Check): Found {
  const [name, bare = ""] = test ? splitTest(test) : [];
  if (!test || !isEquality(name)) return undefined;
  const { operand = bare } = test;
  // The constant may stand first, as in `"paid" is status`.
  const isTurned = typeof operand === "object";
  if (isTurned && (subject.scope !== "literal" || name === "has")) return undefined;
  const [field, text] = isTurned ? [operand, subject.path] : [subject, operand];
  const own = valuesOf(field, check);
  if (own && name === "has") {
    const isFound = own.some((value) => typeof value !== "string" || value.includes(text));
    const hint = hintAt(text, own);
    return !isFound && diagnose("no-such-part", { path: field.path, part: text, hint });
  }
  const values = name === "has" ? valuesOf(field, check, true) : own;
  if (!values && name !== "has") return noCode(field, text, check);
  const areNumbers = typeof values?.[0] === "number";
  // A constant of another kind has a problem of its own.
  if (!values || (!isTurned && areNumbers !== (test.operand === undefined))) return undefined;
  if (values.includes(areNumbers ? +text : text)) return undefined;
  const written = { text, from: subject.start, spell: JSON.stringify };
  const to = block.block!.branches.find(({ start }) => start > subject.start)!.start;
  return outside(written, values, field, spanOf(written, to, check.source));
}

function* inLabels(node: PlaceholderNode, check: Check): Diagnostics {
  const [block, values] = [node.block!, valuesOf(node, check)];
  const takes = takenBy(block);
  // Under a format, `=n` is not the value as it is.
  if (!values || (takes !== "text" && (takes !== "number" || node.formatSteps))) return;
  const [texts, used] = [new Set(values.map(String)), branchesByText(block)];
  const spell = (value: string): string | undefined =>
    used.has(value) ? undefined : spellLabel(value);
  for (const branch of block.branches) {
    for (const each of branch.labels ?? [branch]) {
      const label = takes === "text" ? each.label : each.label.slice(1);
      const isNumber = takes !== "text" || (typeof values[0] === "number" && isPlainNumeral(label));
      const text = isNumber ? `${+label}` : label;
      const isValue = takes === "text" ? !isKeyword(each) : each.label[0] === "=";
      if (!isValue || texts.has(text) || (traitsOf(check.settings).quotesNull && text === "null")) {
        continue;
      }
      const written = { text, from: branch.start, spell };
      const to = branch.nodes[0]?.start ?? branch.end;
      yield outside(written, values, node, spanOf(written, to, check.source));
    }
  }
}

function* inFilters(node: PlaceholderNode, check: Check): Diagnostics {
  const list = check.usesByNode.get(node)?.path;
  for (const step of list ? chainOf(node, check.settings).steps : []) {
    if (!isCall(step) || !step.row?.keepsLists) return;
    const text = step.args[step.row.args.indexOf("operand")];
    const path = [...list!, ANY_ITEM, ...keysReadBy(step)];
    const values = valuesAt(path, check.settings);
    if (typeof text !== "string" || !values || values.includes(text) || values.includes(+text)) {
      continue;
    }
    const written = {
      text,
      from: check.source.indexOf(step.text, node.start) + step.text.indexOf(","),
      spell: JSON.stringify,
    };
    yield outside(
      written,
      values,
      { ...node, path: showPath(path) },
      spanOf(written, node.end, check.source),
    );
  }
}

export const values: Rule = {
  *placeholder({ node }, check) {
    if (!check.settings.described) return;
    if (!node.block) {
      yield* inFilters(node, check);
      return;
    }
    for (const test of testsOf(node)) yield inComparison(test, node, check);
    yield* inLabels(node, check);
  },
};
