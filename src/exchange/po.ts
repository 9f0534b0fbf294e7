// A .po file for translators. Its `msgid` is the key, so a catalogue can also read it as it is.
import { loadPo } from "../files/libraries";
import { readPo } from "../files/po/entries";
import { readNotes, writeNotes } from "../files/po/notes";
import type { Exchange } from "./types";
import { markOf } from "./units";

/** gettext refuses a text that starts or ends with a line break where its `msgid` does not. */
const EDGES = /^(\n*)([^]*?)(\n*)$/;

/** The same catalogue always gives the same bytes, so the date that gettext asks for is a fixed one. */
function headersFor(language: string): Record<string, string> {
  return {
    "Project-Id-Version": "messages",
    "PO-Revision-Date": "1970-01-01 00:00+0000",
    "Last-Translator": "",
    "Language-Team": "",
    Language: language.replaceAll("-", "_"),
    "MIME-Version": "1.0",
    "Content-Type": "text/plain; charset=UTF-8",
    "Content-Transfer-Encoding": "8bit",
  };
}

export const poExchange: Exchange = {
  extensions: /\.po$/i,
  start: /^\s*(#|msg(id|ctxt)\b)/,
  // gettext keeps a context apart from its msgid by the second.
  unwritable: /[\0\x04\p{Cs}]/u,
  write(units, { target: language }) {
    const { createItem, stringifyPo } = loadPo();
    const items = units.map(({ key, source, target, description }) => ({
      ...createItem(),
      msgid: key,
      msgstr: [target.replace(EDGES, "$2")],
      extractedComments: writeNotes({
        description,
        source,
        mark: markOf(target),
      }),
      flags: { "no-c-format": [key, source, target].join().includes("%") },
    }));
    return stringifyPo(
      { headers: headersFor(language), items },
      { foldLength: 0, compactMultiline: false },
    );
  },
  read(text, file) {
    const { language, entries } = readPo(text, file);
    const units = entries.map(({ key, line, text: own, isFuzzy, refusal, notes }) => {
      const { source, mark } = readNotes(notes);
      return { key, line, text: own, source, mark, isFuzzy, refusal };
    });
    return { languages: { source: undefined, target: language }, units };
  },
  restore(text, model) {
    const [[, before, , after], [, ownBefore, middle, ownAfter]] = [
      EDGES.exec(model)!,
      EDGES.exec(text)!,
    ];
    return `${ownBefore || before}${middle}${ownAfter || after}`;
  },
};
