// Infers the kind of a value at each step of a format, from the option `fields` and the signatures.
import { isCall, type Step } from "../../formats/step";
import type { PlaceholderNode } from "../../parse/nodes";
import { ANY_ITEM, type Path, type Use } from "../../parse/uses";
import { listedIndexOf, SIZES, type FieldKind } from "../../render/fields";
import type { Settings } from "../../render/types";
import type { Check } from "../rule";

/** A format goes to each item of a list, so both count. */
export interface Kind {
  readonly of: Exclude<FieldKind, "list">;
  readonly isList: boolean;
}

export type Known = Exclude<Kind["of"], "any">;

export const NAMES: Readonly<Record<Known, string>> = {
  text: "text",
  number: "a number",
  date: "a date",
  duration: "a duration",
  boolean: "yes or no",
};

export function describe({ of, isList }: Kind): string {
  return isList || of === "any" ? "a list" : NAMES[of];
}

export const ANY: Kind = { of: "any", isList: false };
const NUMBER: Kind = { of: "number", isList: false };

export function kindOfPath(path: Path, settings: Settings): Kind {
  const kindAt = (keys: Path): FieldKind | undefined => {
    const index = listedIndexOf(keys, settings);
    return index < 0 ? undefined : (settings.fieldKinds?.[index] ?? "any");
  };
  const own = kindAt(path);
  const item = kindAt([...path, ANY_ITEM]);
  if (own && own !== "list" && !item) return { of: own, isList: false };
  if (own || item || listedIndexOf([...path, ANY_ITEM], settings, true) >= 0) {
    return { of: !item || item === "list" ? "any" : item, isList: true };
  }
  return SIZES.includes(path.at(-1) ?? "") && kindOfPath(path.slice(0, -1), settings).isList
    ? NUMBER
    : ANY;
}

export function kindOfUse({ node, path, isNamed }: Use, settings: Settings): Kind {
  if (path) return kindOfPath(path, settings);
  // What is in no data is quoted text, or a position or a count that a list gives.
  return node.scope !== "literal" && node.keys.length === +isNamed ? NUMBER : ANY;
}

/** Undefined where the step makes text, which may yet spell a number or a date. */
function kindAfter(step: Step, kind: Kind): Kind | undefined {
  if (!isCall(step)) return undefined;
  if (!step.row) return ANY;
  const { takes, gives, keepsLists } = step.row;
  if (gives === "same" || (keepsLists && kind.isList)) return kind;
  if (gives === "text" || gives === "markup") return undefined;
  return { of: gives, isList: kind.isList && takes !== "list" };
}

/** The kind that each step gets, and then the kind that the last one gives. */
export function kindsThrough(steps: readonly Step[], first: Kind): (Kind | undefined)[] {
  const kinds: (Kind | undefined)[] = [first];
  for (const step of steps) kinds.push(kindAfter(step, kinds.at(-1) ?? ANY));
  return kinds;
}

export function kindOf(node: PlaceholderNode, { usesByNode, settings }: Check): Kind {
  const use = usesByNode.get(node);
  return use ? kindOfUse(use, settings) : ANY;
}
