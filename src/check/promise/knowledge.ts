// What the check knows of the values that each placeholder of one message may have.
import { createBudget, type Budget } from "../../base/limits";
import type { PlaceholderNode } from "../../parse/nodes";
import { ANY_ITEM, type Path, type Use } from "../../parse/uses";
import { SIZES } from "../../render/fields";
import type { Settings } from "../../render/types";
import { declarationAt, isDescribed } from "../kinds/declared";
import { ANY, kindOfPath, kindOfUse, type Kind } from "../kinds/kinds";
import type { Check } from "../rule";
import { numbersAround, OTHER_TEXT, typicalValues } from "./examples";
import { constantsAt, isPossible, type Assumption } from "./guards";
import { spotsIn, type Spot } from "./spots";

/** A value's kind. For a list it is that of the innermost items. */
export interface Held extends Kind {
  /** The path of those items, or else of the value. */
  readonly path: Path | undefined;
  readonly depth: number;
  /** For a described value of no known kind: whether it may be an object, which has no text. */
  readonly mayBe?: "object" | "printable" | undefined;
}

/** Values that stand for all that a placeholder may have. */
export interface Examples {
  readonly values: readonly unknown[];
  /** Whether it can have no others. */
  readonly areAll: boolean;
}

export class Knowledge {
  readonly settings: Settings;
  readonly spend: Budget;
  readonly #check: Check;
  #spots: ReadonlyMap<PlaceholderNode, Spot> | undefined;

  constructor(check: Check) {
    this.#check = check;
    this.settings = check.settings;
    this.spend = check.spend ?? createBudget(check.settings.limits);
  }

  useOf(node: PlaceholderNode): Use | undefined {
    return this.#check.usesByNode.get(node);
  }

  spotOf(node: PlaceholderNode): Spot {
    this.#spots ??= spotsIn(this.#check, this.#check);
    return this.#spots.get(node)!;
  }

  /** Quoted text and a position are as well known as the fields are. */
  isDescribed(node: PlaceholderNode): boolean {
    const path = this.useOf(node)?.path;
    return !!this.settings.described && (!path || isDescribed(path, this.settings));
  }

  isPossible(assumed: readonly Assumption[], node: PlaceholderNode): boolean {
    return isPossible(assumed, this.spotOf(node).guard, this.spend);
  }

  heldAt(path: Path, depth: number = 0): Held {
    const { settings } = this;
    const kind = kindOfPath(path, settings);
    if (kind.isList) return this.heldAt([...path, ANY_ITEM], depth + 1);
    const own = declarationAt(path, settings);
    const isSize = !own && SIZES.includes(path.at(-1) ?? "");
    const areWhole = own?.given?.values?.every(Number.isInteger);
    const isOpen = kind.of === "any" && isDescribed(path, settings);
    // The items of a plain `list` are declared to be printable.
    const mayBe = isOpen ? (own || isSize ? "object" : "printable") : undefined;
    return { ...kind, ...(areWhole && { form: "integer" }), isList: depth > 0, path, depth, mayBe };
  }

  heldBy(node: PlaceholderNode): Held {
    const use = this.useOf(node);
    if (use?.path) return this.heldAt(use.path);
    return { ...(use ? kindOfUse(use, this.settings) : ANY), path: undefined, depth: 0 };
  }

  /** Gives the sizes that the list or the text at the first `length` keys of a placeholder's path may have there. */
  sizesOf(node: PlaceholderNode, length: number, near: number = 0): number[] {
    const { place, guard } = this.spotOf(node);
    const list = place?.slice(0, length) ?? [];
    const { min = 0 } =
      declarationAt(this.useOf(node)!.path!.slice(0, length), this.settings)?.given ?? {};
    return numbersAround([min, near, ...constantsAt(list, guard, this.spend).map(Number)])
      .filter((size) => Number.isInteger(size) && size >= Math.max(min, 0))
      .filter((size) => this.isPossible([{ place: list, size }], node))
      .sort((a, b) => a - b);
  }

  /** Gives the values that the tests around a placeholder leave, apart from null. For a list they are examples of its items. */
  examplesOf(node: PlaceholderNode): Examples {
    if (node.scope === "literal") return { values: [node.path], areAll: true };
    const held = this.heldBy(node);
    const { path, of, form, isList } = held;
    if (!path) return { values: of === "number" ? [1, 2] : [], areAll: false };
    const own = declarationAt(path, this.settings);
    const { place, guard } = this.spotOf(node);
    if (place && !own && of === "number" && !isList) {
      return { values: this.sizesOf(node, path.length - 1), areAll: false };
    }
    const { values = of === "boolean" ? [true, false] : undefined, min } =
      (place && own?.given) || {};
    const constants = place && !isList ? constantsAt(place, guard, this.spend) : [];
    const isLeft = (value: unknown, isAnyOther?: boolean): boolean =>
      !place || isList || this.isPossible([{ place, value, isAnyOther }], node);
    if (values) return { values: values.filter((value) => isLeft(value)), areAll: true };
    if (of === "number") {
      const numbers = numbersAround([min ?? 0, ...constants.map(Number)]).filter(
        (number) =>
          number >= (min ?? -Infinity) && (form !== "integer" || Number.isInteger(number)),
      );
      return { values: numbers.filter((number) => isLeft(number)), areAll: false };
    }
    if (of !== "text" || form) return { values: typicalValues(held), areAll: false };
    // No constant of a template holds this character, so the text equals none of them.
    const hasOthers = isLeft(`${OTHER_TEXT}\0`, true);
    const named = [...new Set([...constants, ""])].filter((text) => isLeft(text));
    return { values: hasOthers ? [...typicalValues(held), ...named] : named, areAll: !hasOthers };
  }
}
