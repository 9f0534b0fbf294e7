// A .po file as a locale's messages, as Lingui and next-intl write one.
import { CatalogueError } from "../../base/errors";
import { refusing } from "../refusal";
import type { Member, Reading, Tree } from "../tree";
import { readPo } from "./entries";
import { readNotes } from "./notes";

export function readPoMessages(
  written: string,
  { file, locale, decoding, role }: Reading,
): Tree | undefined {
  if (!written.trim()) return undefined;
  const members = readPo(written, file).entries.map((entry): Member => {
    const { key, id, line, refusal } = entry;
    const { description, source } = readNotes(entry.notes);
    // In the original language, an entry with no translation is its own text.
    const text = (!entry.isFuzzy && entry.text) || (role === "original" ? id : "");
    // A check finds a refused entry among the messages.
    if (refusal && text && !decoding.isStrict) {
      decoding.report(new CatalogueError("broken-message", refusal, { file, line, locale, key }));
    }
    const reading = {
      description,
      ...(source && { source: { text: source, language: undefined } }),
      ...(refusal && { syntax: refusing(refusal) }),
    };
    return { name: key, line, tree: { text, value: text }, reading };
  });
  return { members, isList: false };
}
