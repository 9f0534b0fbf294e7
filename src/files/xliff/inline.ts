// The text of an XLIFF unit, where each inline element stands for the code that it replaced.
import type * as Xml from "@rgrove/parse-xml";
import { quote } from "../../base/errors";
import { descendantsOf, isElement, nameOf } from "../xml";

/** Thrown for a unit whose text cannot be known. The file's other units are still read. */
export class UnreadableUnit extends Error {}

export interface Unit {
  /** Its original data, by id. */
  readonly data: ReadonlyMap<string, string>;
  /** Those of its sources. */
  readonly codes: readonly Xml.XmlElement[];
  /** Where a code stands for a value, how to write its placeholder. */
  readonly spell?: ((expression: string, id: string) => string) | undefined;
  readonly isAngular: boolean;
  /** Told what the reader of the text will not get. */
  readonly warn: (loss: string) => void;
}

/** Halves of a tag, which hold its code, and without it lose only formatting. */
const HALVES = ["bpt", "ept", "it"];
const CODES = ["x", "bx", "ex", "ph", "sc", "ec", "pc", ...HALVES];

export function codesIn(parent: Xml.XmlElement): Xml.XmlElement[] {
  return descendantsOf(parent).filter((each) => CODES.includes(nameOf(each)));
}

/** `end` is `Start` or `End` for a pair. */
type End = "" | "Start" | "End";

/** Angular's name for a code, which is in `id` in version 1.2 and in `equiv` in 2.0. */
function angularName({ attributes }: Xml.XmlElement, end: End): string {
  return attributes[`equiv${end}`] ?? attributes.id ?? "";
}

function shownAs({ attributes }: Xml.XmlElement, end: End): string | undefined {
  return attributes[`disp${end}`] ?? attributes["equiv-text"];
}

const ANGULAR_VALUE = /^(INTERPOLATION|PH|ICU)(_\d+)?$/;
const ANGULAR_TAG = /^((START|CLOSE)_[A-Z]|(LINE_BREAK|HORIZONTAL_RULE)(_\d+)?$|TAG_[A-Z])/;

/** Another tool may have the same names, and a placeholder of its own in each. */
export function isAngularCode(code: Xml.XmlElement): boolean {
  const end = nameOf(code) === "pc" ? "Start" : "";
  const name = angularName(code, end);
  if (code.attributes[`dataRef${end}`]) return false;
  return ANGULAR_VALUE.test(name)
    ? !/^([<%$]|\{[\w:.]+\}$)/.test(shownAs(code, end) ?? "")
    : ANGULAR_TAG.test(name);
}

function refuse(code: Xml.XmlElement, reason: string): never {
  const { id, startRef = "" } = code.attributes;
  throw new UnreadableUnit(`<${code.name} id=${quote(id ?? startRef)}> ${reason}`);
}

const ANGULAR_TAGS: ReadonlyMap<string, string> = new Map([
  ["BOLD_TEXT", "b"],
  ["ITALIC_TEXT", "i"],
  ["EMPHASISED_TEXT", "em"],
  ["UNDERLINED_TEXT", "u"],
  ["SMALL_TEXT", "small"],
  ["TAG_STRONG", "strong"],
  ["TAG_SPAN", "span"],
]);

/** Inside a plural, Angular gives a tag's name and not its text. These mean the same without their attributes. */
function tagNamed(name: string): string | undefined {
  const [, side, kind = ""] = /^(?:(START|CLOSE)_)?(.*?)(?:_\d+)?$/.exec(name)!;
  const tag = ANGULAR_TAGS.get(kind);
  return kind === "LINE_BREAK" ? "<br/>" : tag && `<${side === "CLOSE" ? "/" : ""}${tag}>`;
}

function angularText(code: Xml.XmlElement, end: End, { spell }: Unit): string {
  const name = angularName(code, end);
  const shown = shownAs(code, end) ?? "";
  // A name that the programmer chose is the better one.
  const expression = ANGULAR_VALUE.test(name) ? shown.replace(/^\{\{|\}\}$/g, "").trim() : name;
  if (!ANGULAR_TAG.test(name)) return spell!(expression, name);
  const tag = shown.startsWith("<") ? shown : tagNamed(name);
  return tag ?? refuse(code, `is Angular's ${name}, which only Angular can render`);
}

/** `userName`, or `INTERPOLATION_1`: a name for the translator, and no text for the reader. */
const HINT = /^([a-z_$][\w$.]*|[A-Z][A-Z\d_]+)$/;

/** Undefined where the element itself does not say. */
function ownText(code: Xml.XmlElement, end: End, unit: Unit): string | undefined {
  const { attributes } = code;
  const original = unit.data.get(attributes[`dataRef${end}`] ?? "");
  if (original !== undefined) return original;
  const equivalent = attributes[`equiv${end}`] ?? attributes["equiv-text"];
  const name = equivalent ?? attributes[`disp${end}`] ?? "";
  if (unit.spell && !end && /^\w+$/.test(name)) return unit.spell(name, name);
  if (HINT.test(equivalent ?? "")) {
    refuse(
      code,
      `has only the hint ${quote(name)}; put its placeholder there, or export original data`,
    );
  }
  if (/^\p{L}+$/u.test(equivalent ?? "")) {
    unit.warn(`<${code.name}> is written as its word, which may be only a hint`);
  }
  return equivalent;
}

/** A target's code need only name the source's. */
function sourceOf(code: Xml.XmlElement, { codes }: Unit): Xml.XmlElement | undefined {
  const { id, startRef, copyOf } = code.attributes;
  const [attribute, wanted] = startRef ? ["startRef", startRef] : ["id", copyOf ?? id];
  return codes.find(
    (each) =>
      nameOf(each) === nameOf(code) &&
      wanted !== undefined &&
      each.attributes[attribute] === wanted,
  );
}

function codeText(code: Xml.XmlElement, end: End, unit: Unit): string | undefined {
  const source = sourceOf(code, unit);
  if (unit.isAngular) {
    // Angular goes by the name alone, so a target's own hint may be stale.
    const name = angularName(code, end);
    const named = unit.codes.find((each) => angularName(each, end) === name) ?? source;
    return named ? angularText(named, end, unit) : refuse(code, "is not in the source");
  }
  const own = ownText(code, end, unit);
  if (own !== undefined || !source || source === code) return own;
  return (!end && textInside(source, unit)) || ownText(source, end, unit);
}

export function textInside(parent: Xml.XmlElement, unit: Unit): string {
  return parent.children.map((child) => textOf(child, unit)).join("");
}

function textOf(node: Xml.XmlNode, unit: Unit): string {
  if (!isElement(node)) {
    return node.type === "text" || node.type === "cdata" ? (node as Xml.XmlText).text : "";
  }
  const name = nameOf(node);
  if (name === "cp") {
    const point = parseInt(node.attributes.hex ?? "", 16);
    return String.fromCodePoint(point >= 0 && point <= 0x10ffff ? point : 0xfffd);
  }
  const inside = textInside(node, unit);
  if (name === "g" || name === "pc") {
    const [start, end] =
      name === "g" ? [] : [codeText(node, "Start", unit), codeText(node, "End", unit)];
    if (start === undefined) {
      unit.warn(`<${name}> keeps its text, and loses the formatting that it stands for`);
    }
    return (start ?? "") + inside + (end ?? "");
  }
  // A name with a prefix is a tool's own mark.
  if ((!CODES.includes(name) && !/^(mrk|sub|sm|em)$|:/.test(name)) || (name === "em" && inside)) {
    unit.warn(
      `<${name}> is no element of XLIFF, so only its text is kept; to have it as text, write &lt;${name}>`,
    );
  }
  if (!CODES.includes(name) || inside) return inside;
  if (HALVES.includes(name)) return codeText(node, "", unit) ?? "";
  return (
    codeText(node, "", unit) ??
    refuse(node, "does not say what it stands for; export with equiv-text or original data")
  );
}
