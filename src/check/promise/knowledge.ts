// What the check knows of the values that each placeholder of one message may have.
import { oncePer, remember } from "../../base/cache";
import { createBudget, type Budget } from "../../base/limits";
import type { PlaceholderNode } from "../../parse/nodes";
import { ANY_ITEM, type Path, type Use } from "../../parse/uses";
import { startsOf } from "../../render/field-kinds";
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

/** What the descriptions say of one path, whatever tests stand around it. */
interface PathFacts {
  readonly held: Held;
  readonly isDescribed: boolean;
  /** The lengths of those starts of the path that are optional. */
  readonly optional: readonly number[];
  /** The lengths of those that end in an index, which its list may be too short for. */
  readonly indexed: readonly number[];
}

export class Knowledge {
  readonly settings: Settings;
  readonly spend: Budget;
  readonly check: Check;
  /** Many placeholders share a few paths. */
  readonly #byPath = new Map<string, PathFacts>();
  readonly #byNode = new Map<PlaceholderNode, PathFacts>();
  #spots: ReadonlyMap<PlaceholderNode, Spot> | undefined;

  constructor(check: Check) {
    this.check = check;
    this.settings = check.settings;
    this.spend = check.spend ?? createBudget(check.settings.limits);
  }

  get wantsWarnings(): boolean {
    return !this.check.hasEnoughWarnings?.();
  }

  useOf(node: PlaceholderNode): Use | undefined {
    return this.check.usesByNode.get(node);
  }

  spotOf(node: PlaceholderNode): Spot {
    this.#spots ??= spotsIn(this.check);
    return this.#spots.get(node)!;
  }

  #factsAt(path: Path): PathFacts {
    const { settings } = this;
    const isKnown = isDescribed(path, settings);
    const lengthsOf = (test: (start: Path) => unknown): number[] =>
      startsOf(path)
        .filter(test)
        .map(({ length }) => length);
    // A description of `pair[0]` itself says that it is there.
    const isAnyItem = (start: Path): boolean =>
      (declarationAt(start, settings, true)?.path[start.length - 1] ?? ANY_ITEM) === ANY_ITEM;
    return {
      held: this.heldAt(path),
      isDescribed: isKnown,
      optional: lengthsOf((start) => declarationAt(start, settings)?.given?.optional),
      indexed: lengthsOf(
        (start) => isKnown && typeof start.at(-1) === "number" && isAnyItem(start),
      ),
    };
  }

  factsOf(node: PlaceholderNode): PathFacts {
    return remember(this.#byNode, node, () => {
      const use = this.useOf(node);
      const path = use?.path;
      if (path) return remember(this.#byPath, JSON.stringify(path), () => this.#factsAt(path));
      const held = { ...(use ? kindOfUse(use, this.settings) : ANY), path, depth: 0 };
      // Quoted text and a position are as well known as the fields are.
      return { held, isDescribed: !!this.settings.described, optional: [], indexed: [] };
    });
  }

  isDescribed(node: PlaceholderNode): boolean {
    return this.factsOf(node).isDescribed;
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
    const mayBe = isOpen
      ? (own && !own.isPrintable) || isSize
        ? "object"
        : "printable"
      : undefined;
    return { ...kind, ...(areWhole && { form: "integer" }), isList: depth > 0, path, depth, mayBe };
  }

  heldBy(node: PlaceholderNode): Held {
    return this.factsOf(node).held;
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

export const knowledgeOf: (check: Check) => Knowledge = /* @__PURE__ */ oncePer(
  (check) => new Knowledge(check),
);
