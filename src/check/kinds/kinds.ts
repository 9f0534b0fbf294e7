// What kind of value a placeholder reads, by the option `fields`.
import type { Step } from "../../formats/step";
import type { PlaceholderNode } from "../../parse/nodes";
import { ANY_ITEM, isMade, type Path, type Use } from "../../parse/uses";
import { NARROW_KINDS, type DeclaredKind, type FieldKind } from "../../render/field-kinds";
import { listedIndexOf, SIZES } from "../../render/fields";
import type { Settings } from "../../render/types";
import type { Check } from "../rule";
import { broadKindOf, declarationAt, isDescribed } from "./declared";

/** A part of a kind. `zoned` is an instant that carries its zone. */
export type Form = keyof typeof NARROW_KINDS | "fraction" | "zoned";

/** A format goes to each item of a list, so both count. */
export interface Kind {
  readonly of: Exclude<FieldKind, "list">;
  readonly isList: boolean;
  readonly form?: Form | undefined;
  /** For text that a step has made. */
  readonly made?: Made;
}

interface Made {
  readonly by: Step;
  /** Whether a later step may read a number or a date in it: none, the one that it was made from, or any. */
  readonly spells: "nothing" | "its value" | "anything";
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
const COUNT: Kind = { of: "number", isList: false, form: "integer" };

function toKind(kind: DeclaredKind = "any", isList: boolean): Kind {
  const broad = broadKindOf(kind);
  const form = broad === kind ? undefined : (kind as Form);
  return { of: broad === "list" ? "any" : broad, isList, form };
}

function listedKindOf(path: Path, settings: Settings): Kind | undefined {
  const items = [...path, ANY_ITEM];
  const [own, item] = [path, items].map((each) => declarationAt(each, settings)?.kind);
  if (own && own !== "list" && !item) return toKind(own, false);
  if (
    !settings.fieldKinds &&
    listedIndexOf(path, settings) >= 0 &&
    listedIndexOf(items, settings) < 0
  ) {
    return ANY;
  }
  const hasItems = isMade(path)
    ? declarationAt(items, settings, true)
    : listedIndexOf(items, settings, true) >= 0;
  return own || hasItems ? toKind(item, true) : undefined;
}

export function kindOfPath(path: Path, settings: Settings): Kind {
  const listed = listedKindOf(path, settings);
  if (listed) return listed;
  const whole = SIZES.includes(path.at(-1) ?? "") && listedKindOf(path.slice(0, -1), settings);
  // The length of a text that is not described has never been held to a kind, so no use of it may become an error.
  const isOfText = whole && whole.of === "text" && isDescribed(path, settings);
  return isOfText || (whole && whole.isList) ? COUNT : ANY;
}

export function kindOfUse({ node, path, isNamed }: Use, settings: Settings): Kind {
  if (path) return kindOfPath(path, settings);
  // What is in no data is quoted text, or a position or a count that a list gives.
  return node.scope !== "literal" && node.keys.length === +isNamed ? COUNT : ANY;
}

export function kindOf(node: PlaceholderNode, { usesByNode, settings }: Check): Kind {
  const use = usesByNode.get(node);
  return use ? kindOfUse(use, settings) : ANY;
}
