// Paths, blocks and tests that a field of its declared kind cannot take.
import { attempt, quote } from "../../base/errors";
import { takenBy } from "../../parse/blocks";
import { branchesByText, type Comparison, type PlaceholderNode } from "../../parse/nodes";
import { splitTest } from "../../parse/states/block-heads";
import { printPath, type Use } from "../../parse/uses";
import { isAllowed, listedIndexOf, SIZES } from "../../render/fields";
import { asDateTime } from "../../values/date-time";
import { isNumeric } from "../../values/decimal";
import { asDuration, Duration } from "../../values/duration";
import { diagnose, type Diagnostic } from "../diagnostic";
import type { Check } from "../rule";
import { describe, kindOf, kindOfPath, useOf, type Kind, type Known } from "./kinds";

export function errorInPath(
  { node, path, isNamed }: Use,
  { settings }: Check,
): Diagnostic | undefined {
  const isSize = SIZES.includes(node.keys.at(-1) ?? "");
  if (!path) {
    if (isNamed && node.keys.length > 1) {
      return diagnose("position-has-no-fields", { name: node.keys[0]! });
    }
    const isOfCount = node.scope === "current" && node.keys.length && !isSize;
    return isOfCount ? diagnose("count-has-no-fields", {}) : undefined;
  }
  if (!isSize || listedIndexOf(path, settings) >= 0) return undefined;
  const whole = kindOfPath(path.slice(0, -1), settings);
  if (whole.isList || whole.of === "text" || whole.of === "any") return undefined;
  return diagnose("has-no-size", {
    path: printPath(path.slice(0, -1)),
    kind: describe(whole),
    size: path.at(-1)!,
  });
}

export function needsKind(
  user: string,
  needed: string,
  subject: string,
  kind: Kind,
  hint: string = "",
): Diagnostic {
  return diagnose("needs-kind", { user, needed, subject, kind: describe(kind), hint });
}

/** What a label of `select` can be for a kind, and the block that takes the others' place. */
const LABELS: Partial<Record<Kind["of"], [isValue: (label: string) => boolean, instead: string]>> =
  {
    boolean: [(label) => label === "true" || label === "false", "if"],
    number: [isNumeric, "plural"],
  };

export function errorInBlock({ block, path }: PlaceholderNode, kind: Kind): Diagnostic | undefined {
  if (!block || (kind.of === "any" && !kind.isList)) return undefined;
  const takes = takenBy(block);
  if (takes === "list" && !kind.isList) return needsKind(block.kind, "a list", quote(path), kind);
  if (takes === "number" && (kind.isList || kind.of !== "number")) {
    const hint = kind.isList ? `; count it with ${path}.length` : "";
    return needsKind(block.kind, "a number", quote(path), kind, hint);
  }
  const [isValue, instead = ""] = (takes === "text" && LABELS[kind.of]) || [];
  const label =
    isValue &&
    [...branchesByText(block).keys()].find((each) => !isValue(each) && !/[,|]/.test(each));
  return label === undefined
    ? undefined
    : diagnose("impossible-label", { path, kind: describe(kind), label, block: instead });
}

/** How to write what each kind is compared with. */
const CONSTANTS: Readonly<Record<Known, string>> = {
  text: "put the text in quotes",
  number: "write a number plainly, as 1000.5",
  date: "write a date as 2026-03-14",
  duration: 'write an hour and a half as "PT1H30M"',
  boolean: "write its name alone, or with not before it",
};

/** Quoted text may spell a date or a duration, and `1:30` is either. What is none of these is reported as a slip of its own. */
function kindOfConstant(quoted: string | undefined, bare: string, { of }: Kind): Kind {
  if (quoted === undefined && isNumeric(bare)) return { of: "number", isList: false };
  const text = quoted ?? bare;
  const spells =
    (of === "date" && asDateTime(text)) ||
    (of === "duration" && attempt(() => asDuration(text)) instanceof Duration);
  const otherwise = quoted === undefined ? (asDateTime(bare) ? "date" : "any") : "text";
  return { of: spells ? of : otherwise, isList: false };
}

export function errorInTest({ subject, test }: Comparison, check: Check): Diagnostic | undefined {
  if (!test) return undefined;
  const [name = "is", bare] = splitTest(test);
  const [{ operand }, { path }] = [test, subject];
  const kind = kindOf(subject, check);
  if (kind.isList && name !== "has") return diagnose("list-compared", { path });
  if (kind.of === "any") return undefined;
  if (name === "has" && !kind.isList) {
    return kind.of === "text" ? undefined : needsKind(name, "a list or text", quote(path), kind);
  }
  const isField = typeof operand === "object";
  const use = isField && useOf(operand, check);
  // A field that is not listed has a problem of its own.
  if (use && !isAllowed(use, check.settings)) return undefined;
  const other = isField ? kindOf(operand, check) : kindOfConstant(operand, bare, kind);
  if (!other.isList && (other.of === "any" || other.of === kind.of)) return undefined;
  const hint = isField ? "" : `; ${CONSTANTS[kind.of]}`;
  return diagnose("incomparable", { path, kind: describe(kind), other: describe(other), hint });
}

export function slipInTest({ subject, test }: Comparison, check: Check): Diagnostic | undefined {
  if (!test) return undefined;
  const { word, operand: text = splitTest(test)[1] } = test;
  if (text === "" && word.startsWith("is")) {
    return diagnose("empty-is-not-absent", {
      condition: (word === "is" ? "not " : "") + subject.path,
    });
  }
  if (typeof text !== "string" || kindOf(subject, check).of !== "date") return undefined;
  // A field of the kind `date` may hold just a time or a month, though few do.
  const { extent = "whole" } = asDateTime(text) ?? {};
  return extent === "whole" || extent === "date"
    ? undefined
    : diagnose("partial-date", { text, extent });
}
