// A .po file as a locale's messages, as Lingui and next-intl write one.
import { CatalogueError } from "../../base/errors";
import { refusing } from "../refusal";
import type { Member, Reading, Tree } from "../tree";
import { readPo } from "./entries";
import { readNotes } from "./notes";

/** To Lingui, the apostrophe of `l'<0>offre</0>` is one. In other ICU it starts a quotation, unless it is doubled. */
function asUsualIcu(text: string): string {
  return text.replace(/''|'[{}#](?:''|[^'])*'|'(?=[<>])/g, (mark) => (mark === "'" ? "''" : mark));
}

export function readPoMessages(
  written: string,
  { file, locale, decoding, role }: Reading,
): Tree | undefined {
  if (!written.trim()) return undefined;
  const { entries, isFromLingui } = readPo(written, file);
  const members = entries.map((entry): Member => {
    const { key, id, line, refusal } = entry;
    const { description, source } = readNotes(entry.notes);
    // In the original language, an entry with no translation is its own text.
    const own = (!entry.isFuzzy && entry.text) || (role === "original" ? id : "");
    const text = isFromLingui ? asUsualIcu(own) : own;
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
