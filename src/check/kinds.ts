// The kind of a value at each step of a format, as far as the option `fields` tells.
import { isCall, type Step } from "../formats/chain";
import { builtInRow, givesDefault } from "../formats/formatters/table";
import { ANY_ITEM, type Path, type Use } from "../parse/uses";
import type { Settings } from "../render/types";
import { listedIndexOf, SIZES, type FieldKind } from "../resolve/fields";

/** A format goes to each item of a list, so both count. */
export interface Kind {
  readonly of: Exclude<FieldKind, "list">;
  readonly isList: boolean;
}

export type Known = Exclude<Kind["of"], "any">;

/** How a message names each kind, and what an author can do with one. */
export const KINDS: Readonly<Record<Known, readonly [name: string, remedy: string]>> = {
  text: ["text", "leave the format out, or try upper or truncate(20)"],
  number: ["a number", "try N0, N2 or C"],
  date: ["a date", "try d, D or date(long)"],
  duration: ["a duration", "try words"],
  boolean: ["yes or no", "choose the words with if"],
};

export function describe({ of, isList }: Kind): string {
  return isList || of === "any" ? "a list" : KINDS[of][0];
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

const MADE: ReadonlyMap<string, Kind["of"]> = new Map([
  ["epoch", "date"],
  ["zone", "date"],
  ["duration", "duration"],
]);

/** Undefined where it is text that a step made, which may yet spell a number or a date. */
export function kindAfter(step: Step, kind: Kind, settings: Settings): Kind | undefined {
  if (!isCall(step)) return undefined;
  const row = builtInRow(step, settings);
  if (!row) return ANY;
  if (givesDefault(step, settings) || (step.name === "slice" && kind.isList)) return kind;
  if (step.name === "sum") return NUMBER;
  const of = row.computes ? "number" : MADE.get(step.name);
  return of && { of, isList: kind.isList };
}
