import type * as Xml from "@rgrove/parse-xml";
import { invalidFile, lineFinder, withinStack } from "./file-error";
import { loadXml } from "./libraries";
import type { Member, Tree } from "./tree";

/** Pictures, file links and the form designer's notes are `data` elements too. */
function isString({ name, type, mimetype }: Record<string, string | undefined>): boolean {
  return !mimetype && (!type || /^System\.String\b/.test(type)) && !name?.startsWith(">>");
}

/** The string entries of a .resx or .resw file. The parser expands no declared or external entity. */
export function readResx(text: string, file: string): Tree {
  const { parseXml, XmlElement, XmlError } = loadXml();
  const findLine = lineFinder(text);
  const childrenNamed = (parent: Xml.XmlElement, name: string): Xml.XmlElement[] =>
    parent.children.filter(
      (child): child is Xml.XmlElement => child instanceof XmlElement && child.name === name,
    );

  function parseRoot(): Xml.XmlElement {
    // Editors leave blank lines before the declaration, which XML forbids.
    const tidy = text.replace(/^(\s+)(<\?xml\s[^>]*>)/, "$2$1");
    try {
      return parseXml(tidy, { includeOffsets: true }).root!;
    } catch (error) {
      if (!(error instanceof XmlError)) throw error;
      throw invalidFile(
        file,
        error.line,
        `Invalid XML: ${error.message.replace(/ \(line \d+.*/s, "")}`,
        error,
      );
    }
  }

  function toMember(entry: Xml.XmlElement): Member {
    const { name } = entry.attributes;
    const [value] = childrenNamed(entry, "value");
    const line = findLine((value ?? entry).start);
    if (name === undefined) throw invalidFile(file, line, "A data element has no name");
    if (value?.children.some((child) => child instanceof XmlElement)) {
      throw invalidFile(file, line, "A value holds an element; write &lt; for <");
    }
    const message =
      value?.text ??
      (entry.children.length === 1 && entry.children[0]!.type === "text" ? entry.text.trim() : "");
    return { name, line, tree: { text: message, value: message } };
  }

  const root = withinStack(file, parseRoot);
  if (root.name !== "root") {
    throw invalidFile(file, findLine(root.start), `Expected <root>, found <${root.name}>`);
  }
  const entries = childrenNamed(root, "data").filter(({ attributes }) => isString(attributes));
  return { members: entries.map(toMember), isList: false };
}
