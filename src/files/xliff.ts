// XLIFF 1.2 and 2.0.
import type * as Xml from "@rgrove/parse-xml";
import { invalidFile, lineFinder, withinStack } from "./file-error";
import type { Group, Member } from "./tree";
import { childrenNamed, isElement, readXml } from "./xml";

export interface Xliff {
  readonly sourceLanguage: string | undefined;
  readonly targetLanguage: string | undefined;
  /** Whether it was made from a .resx file, and so has .NET's braces. */
  readonly isFromResx: boolean;
  readonly sources: Group;
  readonly targets: Group;
}

function* unitsIn(parent: Xml.XmlElement): Generator<Xml.XmlElement> {
  for (const child of parent.children.filter(isElement)) {
    if (child.name === "trans-unit" || child.name === "unit") yield child;
    else if (["file", "body", "group"].includes(child.name)) yield* unitsIn(child);
  }
}

export function readXliff(text: string, file: string): Xliff {
  const root = readXml(text, file, "xliff");
  const findLine = lineFinder(text);

  /** An inline element stands for the code that it replaced. */
  function textOf(node: Xml.XmlNode, codes: ReadonlyMap<string | undefined, string>): string {
    if (!isElement(node)) {
      return node.type === "text" || node.type === "cdata" ? (node as Xml.XmlText).text : "";
    }
    const { name, attributes } = node;
    const inside = node.children.map((child) => textOf(child, codes)).join("");
    const code = (end: string): string | undefined =>
      codes.get(attributes[`dataRef${end}`]) ?? attributes[`equiv${end}`];
    if (name === "cp") {
      return String.fromCodePoint(Math.min(parseInt(attributes.hex ?? "", 16) || 0xfffd, 0x10ffff));
    }
    if (name === "pc") return (code("Start") ?? "") + inside + (code("End") ?? "");
    if (!["x", "bx", "ex", "ph", "sc", "ec"].includes(name) || inside) return inside;
    const original = code("") ?? attributes["equiv-text"];
    if (original !== undefined) return original;
    throw invalidFile(
      file,
      findLine(node.start),
      `The element <${name}> does not say what it stands for; export with equiv-text or original data`,
    );
  }

  function toMembers(unit: Xml.XmlElement): { source: Member; target: Member } {
    const { resname, name = resname, id } = unit.attributes;
    const key = name ?? id;
    if (key === undefined) throw invalidFile(file, findLine(unit.start), "A unit has no id");
    const data = childrenNamed(unit, "originalData").flatMap((each) => childrenNamed(each, "data"));
    const codes = new Map(data.map((each) => [each.attributes.id ?? "", textOf(each, new Map())]));
    const segments =
      unit.name === "unit"
        ? unit.children.filter(isElement).filter((each) => /^(segment|ignorable)$/.test(each.name))
        : [unit];
    const sources = segments.map((each) => childrenNamed(each, "source")[0]);
    const targets = segments.map(
      (each, index) =>
        childrenNamed(each, "target")[0] ??
        (each.name === "ignorable" ? sources[index] : undefined),
    );
    const [source, target] = [sources, targets].map((all) =>
      all.every(Boolean) ? all.map((each) => textOf(each!, codes)).join("") : "",
    ) as [string, string];
    // Tools fill a new unit's target with its source.
    const state = targets[0]?.attributes.state ?? segments[0]?.attributes.state ?? "";
    const isCopy = target === source && /^(new|needs-translation|initial)$/.test(state);
    const member = (message: string, element: Xml.XmlElement | undefined): Member => ({
      name: key,
      line: findLine((element ?? unit).start),
      tree: { text: message, value: message },
    });
    return { source: member(source, sources[0]), target: member(isCopy ? "" : target, targets[0]) };
  }

  const units = withinStack(file, () => Array.from(unitsIn(root), toMembers));
  const { attributes } = childrenNamed(root, "file")[0] ?? root;
  return {
    sourceLanguage: root.attributes.srcLang ?? attributes["source-language"],
    targetLanguage: root.attributes.trgLang ?? attributes["target-language"],
    isFromResx: /\.res[xw]$/i.test(attributes.original ?? "") || attributes.datatype === "resx",
    sources: { members: units.map(({ source }) => source), isList: false },
    targets: { members: units.map(({ target }) => target), isList: false },
  };
}
