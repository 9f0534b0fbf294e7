// Paths, blocks and tests that a field of its declared kind cannot take.
import { attempt, quote } from "../../base/errors";
import { takenBy } from "../../parse/blocks";
import { branchesByText, type Comparison, type PlaceholderNode } from "../../parse/nodes";
import { splitTest } from "../../parse/states/block-heads";
import { isMade, showPath, type Path, type Use } from "../../parse/uses";
import { isAllowed, listedIndexOf, SIZES } from "../../render/fields";
import type { Settings } from "../../render/types";
import { DATE_MEMBERS } from "../../values/date-parts";
import { asDateTime } from "../../values/date-time";
import { isNumeric } from "../../values/decimal";
import { asDuration, Duration } from "../../values/duration";
import { diagnose, type Found } from "../diagnostic";
import type { Check } from "../rule";
import { declarationAt, isDescribed } from "./declared";
import { describe, kindOf, kindOfPath, NAMES, type Kind, type Known } from "./kinds";

function hasNoItems(path: Path, settings: Settings): boolean {
  const { of, isList } = kindOfPath(path, settings);
  return !isList && (of !== "any" || isDescribed(path, settings));
}

export function errorInPath({ node, path, isNamed }: Use, { settings }: Check): Found {
  const [name = ""] = node.keys;
  const isSize = SIZES.includes(node.keys.at(-1) ?? "");
  if (!path && isNamed) return node.keys.length > 1 && diagnose("position-has-no-fields", { name });
  const isOfCount = node.scope === "current" && node.keys.length > 0 && !isSize;
  if (!path) return isOfCount && diagnose("count-has-no-fields", {});
  if (declarationAt(path, settings)) return undefined;
  const index = isMade(path)
    ? path.findIndex(
        (key, at) => typeof key === "number" && hasNoItems(path.slice(0, at), settings),
      )
    : -1;
  if (index >= 0) {
    const whole = path.slice(0, index);
    return diagnose("has-no-size", {
      path: showPath(whole),
      kind: describe(kindOfPath(whole, settings)),
      size: "items",
    });
  }
  const isDatePart = isMade(path) && path.length === 2 && DATE_MEMBERS.includes(path[1]!);
  if (
    isDatePart &&
    (isDescribed(path, settings) || kindOfPath(path.slice(0, 1), settings).of !== "any")
  ) {
    return diagnose("has-no-size", { path: `${name}`, kind: "no date", size: path[1]! });
  }
  if (!isSize || listedIndexOf(path, settings) >= 0) return undefined;
  const [whole, size] = [path.slice(0, -1), path.at(-1)!];
  const { of, isList } = kindOfPath(whole, settings);
  const hasSize = isList || of === "text" || of === "any";
  return !hasSize && diagnose("has-no-size", { path: showPath(whole), kind: NAMES[of], size });
}

/** What a label of `select` can be for a kind, and the block that takes the others' place. */
const LABELS: Partial<Record<Kind["of"], [(label: string) => boolean, instead: string]>> = {
  boolean: [(label) => label === "true" || label === "false", "if"],
  number: [isNumeric, "plural"],
};

export function errorInBlock({ block, path }: PlaceholderNode, kind: Kind): Found {
  if (!block || (kind.of === "any" && !kind.isList)) return undefined;
  const takes = takenBy(block);
  const found = { user: block.kind, subject: quote(path), kind: describe(kind), hint: "" };
  if (takes === "list" && !kind.isList) {
    return diagnose("needs-kind", { ...found, needed: "a list" });
  }
  if (takes === "number" && (kind.isList || kind.of !== "number")) {
    const hint = kind.isList ? `; count it with ${path}.length` : "";
    return diagnose("needs-kind", { ...found, needed: "a number", hint });
  }
  const [isValue, instead = ""] = (takes === "text" && LABELS[kind.of]) || [];
  const labels = isValue ? [...branchesByText(block).keys()] : [];
  const label = labels.find((each) => !isValue!(each) && !/[,|]/.test(each));
  return label !== undefined && diagnose("impossible-label", { ...found, label, instead });
}

/** How to write what each kind is compared with. */
export const CONSTANTS: Readonly<Record<Known, string>> = {
  text: "put the text in quotes",
  number: "write a number plainly, as 1000.5",
  date: "write a date as 2026-03-14",
  duration: 'write an hour and a half as "PT1H30M"',
  boolean: "write its name alone, or with not before it",
};

/** Quoted text may spell a date or a duration, and `1:30` is either. What is none of these is reported as a slip of its own. */
export function kindOfConstant(quoted: string | undefined, bare: string, { of }: Kind): Kind {
  if (quoted === undefined && isNumeric(bare)) return { of: "number", isList: false };
  const text = quoted ?? bare;
  const spells =
    (of === "date" && asDateTime(text)) ||
    (of === "duration" && attempt(() => asDuration(text)) instanceof Duration);
  const otherwise = quoted === undefined ? (asDateTime(bare) ? "date" : "any") : "text";
  return { of: spells ? of : otherwise, isList: false };
}

export function errorInTest({ subject, test }: Comparison, check: Check): Found {
  if (!test) return undefined;
  const [name = "is", bare] = splitTest(test);
  const [{ operand }, { path }] = [test, subject];
  const kind = kindOf(subject, check);
  if (kind.isList && name !== "has") return diagnose("list-compared", { path });
  if (kind.of === "any") return undefined;
  if (name === "has" && !kind.isList) {
    return kind.of !== "text" && diagnose("has-on-other-kind", { path, kind: describe(kind) });
  }
  const isField = typeof operand === "object";
  const use = isField && check.usesByNode.get(operand);
  // A field that is not listed has a problem of its own.
  if (use && !isMade(use.path ?? []) && !isAllowed(use, check.settings)) return undefined;
  const other = isField ? kindOf(operand, check) : kindOfConstant(operand, bare, kind);
  if (!other.isList && (other.of === "any" || other.of === kind.of)) return undefined;
  const hint = isField ? "" : `; ${CONSTANTS[kind.of]}`;
  return diagnose("incomparable", { path, kind: describe(kind), other: describe(other), hint });
}

export function slipInTest({ subject, test }: Comparison, check: Check): Found {
  if (!test) return undefined;
  const { word, operand: text = splitTest(test)[1] } = test;
  const condition = (word === "is" ? "not " : "") + subject.path;
  if (text === "" && word.startsWith("is")) return diagnose("empty-is-not-absent", { condition });
  if (typeof text !== "string" || kindOf(subject, check).of !== "date") return undefined;
  // A field of the kind `date` may hold just a time or a month, though few do.
  const { extent = "whole" } = asDateTime(text) ?? {};
  return (
    extent !== "whole" && extent !== "date" && diagnose("partial-date", { text, part: extent })
  );
}
