import type * as Xml from "@rgrove/parse-xml";
import { invalidFile, lineFinder } from "./file-error";
import type { Member, Reading, Tree } from "./tree";
import { childrenNamed, isElement, readXml } from "./xml";

/** Pictures, file links and the form designer's notes are `data` elements too. */
function isString({ name, type, mimetype }: Record<string, string | undefined>): boolean {
  return !mimetype && (!type || /^System\.String\b/.test(type)) && !name?.startsWith(">>");
}

/** The string entries of a .resx or .resw file. */
export function readResx(text: string, { file }: Reading): Tree {
  const findLine = lineFinder(text);

  function toMember(entry: Xml.XmlElement): Member {
    const { name } = entry.attributes;
    const [value] = childrenNamed(entry, "value");
    const line = findLine((value ?? entry).start);
    if (name === undefined) throw invalidFile(file, line, "A data element has no name");
    if (value?.children.some(isElement)) {
      throw invalidFile(file, line, "A value holds an element; write &lt; for <");
    }
    const message =
      value?.text ??
      (entry.children.length === 1 && entry.children[0]!.type === "text" ? entry.text.trim() : "");
    const description = childrenNamed(entry, "comment")[0]?.text;
    return { name, line, tree: { text: message, value: message }, reading: { description } };
  }

  const root = readXml(text, file, "root");
  const entries = childrenNamed(root, "data").filter(({ attributes }) => isString(attributes));
  return { members: entries.map(toMember), isList: false, usesBraces: true };
}
