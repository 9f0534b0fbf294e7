// One unit of XLIFF, as a source and a target.
import type * as Xml from "@rgrove/parse-xml";
import { quote } from "../../base/errors";
import type { Origin } from "../../catalogue/message-table";
import { createIcu } from "../../syntaxes/table";
import { refusing } from "../refusal";
import { childrenNamed, isElement, nameOf } from "../xml";
import { disguiseLabels, withOtherAdded } from "./angular-icu";
import { codesIn, isAngularCode, textInside, UnreadableUnit, type Unit } from "./inline";

export interface UnitText {
  readonly text: string;
  /** Where the text is not in the catalogue's own. */
  readonly syntax?: Origin["syntax"];
  /** Why it cannot be rendered. */
  readonly refusal?: string;
  readonly losses: readonly string[];
  readonly start: number;
}

const DOUBLE_BRACES: Origin["syntax"] = { syntax: undefined, open: "{{", close: "}}" };

/** An attribute of version 2.2's module for plurals and gender, under whatever prefix. */
function selectorOf({ attributes }: Xml.XmlElement, name: "switch" | "case"): string[] {
  const [, value = ""] =
    Object.entries(attributes).find(([each]) => each.endsWith(`:${name}`)) ?? [];
  return value.split(/\s+/).filter(Boolean);
}

const ICU_KINDS: ReadonlyMap<string, string> = new Map([
  ["plural", "plural"],
  ["ordinal", "selectordinal"],
  ["gender", "select"],
  ["select", "select"],
]);

type Case = readonly [labels: readonly string[], text: string];

/** Each of `switches`, such as `plural:count`, is a block, and the next one stands inside it. */
function toIcu([first, ...rest]: readonly string[], cases: readonly Case[]): string {
  if (first === undefined) return cases.map(([, text]) => text).join("");
  const [kind = "", name = ""] = first.split(":");
  const block = ICU_KINDS.get(kind);
  if (!block || !name) throw new UnreadableUnit(`its switch ${quote(first)} is of no known kind`);
  const branches = Array.from(new Set(cases.map(([[label]]) => label)), (label) => {
    if (label === undefined) throw new UnreadableUnit(`a segment has no case for ${quote(first)}`);
    const inner = cases.flatMap(([[each, ...more], text]): Case[] =>
      each === label ? [[more, text]] : [],
    );
    const isExact = block !== "select" && /^\d/.test(label);
    return ` ${isExact ? "=" : ""}${label} {${toIcu(rest, inner)}}`;
  });
  return `{${name}, ${block},${branches.join("")}}`;
}

/** Undefined where a segment has no target. */
function targetsOf(segments: readonly Xml.XmlElement[]): Xml.XmlElement[] | undefined {
  const targets = segments.map(
    (each) =>
      childrenNamed(each, "target")[0] ??
      (nameOf(each) === "ignorable" ? childrenNamed(each, "source")[0] : undefined),
  );
  if (!targets.every((each) => !!each)) return undefined;
  const placeOf = (target: Xml.XmlElement, index: number): number =>
    Number(target.attributes.order) || index + 1;
  return targets
    .map((target, index) => ({ target, place: placeOf(target, index) }))
    .sort((a, b) => a.place - b.place)
    .map(({ target }) => target);
}

type Spelling = Pick<Unit, "spell"> & Pick<UnitText, "syntax">;

/** A value goes by its expression where that is a path, and otherwise by the code's name. */
const IN_ICU: Spelling = {
  syntax: createIcu("'#").settings,
  spell: (expression, id) => `{${/^\w+$/.test(expression) ? expression : id}}`,
};
const IN_ANGULAR_ICU: Spelling = { ...IN_ICU, syntax: createIcu("'#", disguiseLabels).settings };
const IN_DOUBLE_BRACES: Spelling = {
  syntax: DOUBLE_BRACES,
  spell: (expression, id) => `{{${/^[\w$]+(\.[\w$]+)*$/.test(expression) ? expression : id}}}`,
};

export interface ReadUnit {
  readonly source: UnitText;
  readonly target: UnitText;
  /** Whether its source is plain text, and so may serve as a key. */
  readonly isPlain: boolean;
  readonly isAngular: boolean;
}

export function readUnit(element: Xml.XmlElement, isFromAngular: boolean): ReadUnit {
  const segments =
    nameOf(element) === "unit"
      ? element.children
          .filter(isElement)
          .filter((each) => /^(segment|ignorable)$/.test(nameOf(each)))
      : [element];
  const sources = segments.flatMap((each) => childrenNamed(each, "source").slice(0, 1));
  const codes = sources.flatMap(codesIn);
  const switches = selectorOf(element, "switch");
  const isAngular = isFromAngular || codes.some(isAngularCode);
  const isIcu = switches.length > 0 || (isAngular && !!sources[0]?.text.startsWith("{VAR_"));
  const inIcu = switches.length ? IN_ICU : IN_ANGULAR_ICU;
  const { spell, syntax } = isIcu
    ? inIcu
    : isAngular && codes.length
      ? IN_DOUBLE_BRACES
      : ({} as Spelling);
  const bare: Unit = { data: new Map(), codes, isAngular: false, warn() {} };
  const data = new Map(
    childrenNamed(element, "originalData")
      .flatMap((each) => childrenNamed(each, "data"))
      .map((each) => [each.attributes.id ?? "?", textInside(each, bare)]),
  );

  function read(holders: readonly Xml.XmlElement[] = []): UnitText {
    const losses: string[] = [];
    const { start } = holders[0] ?? element;
    const unit: Unit = { data, codes, spell, isAngular, warn: (loss) => losses.push(loss) };
    try {
      const cases = holders.map((each): Case => [
        selectorOf(each.parent as Xml.XmlElement, "case"),
        textInside(each, unit),
      ]);
      const hasOurs = cases.some(([, text]) => /<[\w.]+[:>]/.test(text) && !text.includes("</"));
      if (switches.length && hasOurs) {
        losses.push("a switch is read as ICU, so write a placeholder in it as {name}");
      }
      const isBlank = cases.every(([, text]) => !text);
      return { text: isBlank ? "" : toIcu(switches, cases), syntax, losses, start };
    } catch (error) {
      if (!(error instanceof UnreadableUnit)) throw error;
      const refusal = `This unit cannot be rendered: ${error.message}`;
      const text = holders.map((each) => each.text).join("") || "…";
      return { text, syntax: refusing(refusal), refusal, losses: [], start };
    }
  }

  const targets = targetsOf(segments);
  const written = [read(sources), read(targets)] as const;
  const mend = (own: UnitText): UnitText =>
    own.syntax === IN_ANGULAR_ICU.syntax
      ? { ...own, text: withOtherAdded(own.text, written[0].text) }
      : own;
  const [source, target] = [mend(written[0]), mend(written[1])];
  // Tools fill a new unit's target with its source.
  const state = targets?.[0]?.attributes.state ?? segments[0]?.attributes.state ?? "";
  const isCopy = target.text === source.text && /^(new|needs-translation|initial)$/.test(state);
  return {
    source,
    target: isCopy ? { text: "", losses: [], start: target.start } : target,
    isPlain: !codes.length && !isAngular && !isIcu,
    isAngular,
  };
}
