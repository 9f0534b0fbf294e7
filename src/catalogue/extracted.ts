// What FormatJS extracts: `{ "a": { "defaultMessage": "Hi", "description": "…" } }`.
import type { MessageTable } from "./message-table";

export const EXTRACTED_TEXT = "defaultMessage";

const FIELD = /\.(defaultMessage|id|file|start|end|line|col|(description|meta)(\..*)?)$/;

/** Gives each message its own key. The keys of its fields still work, but are no messages to check. */
export function addExtracted(table: MessageTable): void {
  const { texts, origins } = table;
  const ownerOf = (key: string): string => key.replace(FIELD.test(key) ? FIELD : /\.[^.]*$/, "");
  const isField = (key: string): boolean =>
    FIELD.test(key) || texts.has(`${ownerOf(key)}.${EXTRACTED_TEXT}`);
  const keys = [...texts.keys()];
  const fileOf = (key: string): string | undefined => origins.get(key)?.file;
  const files = new Set(keys.filter((key) => key.endsWith(`.${EXTRACTED_TEXT}`)).map(fileOf));
  // In a file that has other messages too, these are just names.
  for (const key of keys) {
    if (!isField(key) || texts.has(ownerOf(key))) files.delete(fileOf(key));
  }
  for (const key of keys.filter((each) => files.has(fileOf(each)))) {
    const origin = origins.get(key);
    if (key.endsWith(`.${EXTRACTED_TEXT}`)) {
      texts.set(ownerOf(key), texts.get(key)!);
      if (origin) origins.set(ownerOf(key), origin);
    }
    origins.set(key, { file: "", line: 0, usesBraces: false, ...origin, standing: "repeat" });
  }
}
