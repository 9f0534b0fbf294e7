// What the XML kinds of file share. The parser expands no declared or external entity.
import type * as Xml from "@rgrove/parse-xml";
import { invalidFile, lineFinder, withinStack } from "./file-error";
import { loadXml } from "./libraries";

export function isElement(node: Xml.XmlNode): node is Xml.XmlElement {
  return node.type === "element";
}

/** Without its prefix, where that stands for XLIFF's core. A module's elements keep theirs. */
export function nameOf(element: Xml.XmlElement): string {
  const [prefix, local] = element.name.split(":");
  if (local === undefined) return element.name;
  let space: string | undefined;
  for (let at: Xml.XmlNode | null = element; at && isElement(at); at = at.parent) {
    space ??= at.attributes[`xmlns:${prefix}`];
  }
  return space?.includes(":xliff:document:") ? local : element.name;
}

export function childrenNamed(parent: Xml.XmlElement, name: string): Xml.XmlElement[] {
  return parent.children.filter(isElement).filter((child) => nameOf(child) === name);
}

export function descendantsOf(parent: Xml.XmlElement): Xml.XmlElement[] {
  return parent.children.filter(isElement).flatMap((child) => [child, ...descendantsOf(child)]);
}

/** The root element, which must have this name. */
export function readXml(text: string, file: string, rootName: string): Xml.XmlElement {
  const { parseXml, XmlError } = loadXml();
  // Editors leave blank lines before the declaration, which XML forbids.
  const tidy = text.replace(/^(\s+)(<\?xml\s[^>]*>)/, "$2$1");
  let root: Xml.XmlElement;
  try {
    root = withinStack(file, () => parseXml(tidy, { includeOffsets: true }).root!);
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    throw invalidFile(
      file,
      error.line,
      `Invalid XML: ${error.message.replace(/ \(line \d+.*/s, "")}`,
      error,
    );
  }
  if (nameOf(root) === rootName) return root;
  throw invalidFile(
    file,
    lineFinder(text)(root.start),
    `Expected <${rootName}>, found <${root.name}>`,
  );
}
