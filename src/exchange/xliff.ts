// XLIFF for translators. It is written in version 1.2, which every tool reads.
import { quote } from "../base/errors";
import { toData } from "../files/tree";
import { readXliff } from "../files/xliff/read";
import type { Exchange, Outgoing, Returned } from "./types";
import { markOf } from "./units";

const UNWRITABLE = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\p{Cs}]/u;
const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

/** A parser turns a bare carriage return into a line feed, and in an attribute any white space into a blank. */
function escaped(text: string, special: RegExp = /[&<>\r]/g): string {
  return text.replace(special, (char) => ENTITIES[char] ?? `&#${char.charCodeAt(0)};`);
}

function unitOf({ key, source, target, description }: Outgoing): string {
  const name = escaped(key, /[&<>"\t\n\r]/g);
  const state = target ? ' state="translated"' : "";
  const note = description?.replace(new RegExp(UNWRITABLE, "gu"), " ");
  return `      <trans-unit id="${name}" resname="${name}" xml:space="preserve" extradata="${markOf(target)}">
        <source>${escaped(source)}</source>
        <target${state}>${escaped(target)}</target>${note ? `\n        <note>${escaped(note)}</note>` : ""}
      </trans-unit>
`;
}

export const xliffExchange: Exchange = {
  extensions: /\.(xlf|xliff)$/i,
  start: /^\s*</,
  unwritable: UNWRITABLE,
  write: (units, { source, target }) => `<?xml version="1.0" encoding="UTF-8"?>
<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">
  <file original="messages" datatype="plaintext" source-language="${source}" target-language="${target}">
    <body>
${units.map(unitOf).join("")}    </body>
  </file>
</xliff>
`,
  read(text, file) {
    const { sourceLanguage, targetLanguage, targets } = readXliff(text, file);
    const units = targets.flatMap(
      ({ name, line, tree, reading = {}, refusal, losses, extra }): Returned[] => {
        if (reading.standing) return [];
        const foreign =
          reading.syntax && `The unit ${quote(name)} has another tool's codes, and no template`;
        const source = reading.source?.text;
        return [
          {
            key: name,
            line,
            text: String(toData(tree)),
            source,
            mark: extra,
            refusal: refusal ?? foreign ?? losses[0],
          },
        ];
      },
    );
    return { languages: { source: sourceLanguage, target: targetLanguage }, units };
  },
};
