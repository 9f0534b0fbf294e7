// What the XML kinds of file share. The parser expands no declared or external entity.
import type * as Xml from "@rgrove/parse-xml";
import { invalidFile, lineFinder, withinStack } from "./file-error";
import { loadXml } from "./libraries";

export function isElement(node: Xml.XmlNode): node is Xml.XmlElement {
  return node.type === "element";
}

export function childrenNamed(parent: Xml.XmlElement, name: string): Xml.XmlElement[] {
  return parent.children.filter(isElement).filter((child) => child.name === name);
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
  if (root.name === rootName) return root;
  throw invalidFile(
    file,
    lineFinder(text)(root.start),
    `Expected <${rootName}>, found <${root.name}>`,
  );
}
