// What FormatJS extracts: `{ "a": { "defaultMessage": "Hi", "description": "…" } }`.
import type { MessageTable } from "./message-table";

export const EXTRACTED_TEXT = "defaultMessage";

const FIELD = /\.(defaultMessage|id|file|start|end|line|col|(description|meta)(\..*)?)$/;

/** Gives each message its own key. The keys of its fields still work, but are no messages to check. */
export function addExtracted(table: MessageTable): void {
  const { texts, origins } = table;
  const ownerOf = (key: string): string => key.replace(FIELD, "");
  const isField = (key: string): boolean =>
    FIELD.test(key) && texts.has(`${ownerOf(key)}.${EXTRACTED_TEXT}`) && !texts.has(ownerOf(key));
  const keys = [...texts.keys()];
  // In a file that has other messages too, these are just names.
  const ordinary = new Set(
    keys.filter((key) => !isField(key)).map((key) => origins.get(key)?.file),
  );
  for (const key of keys.filter((each) => !ordinary.has(origins.get(each)?.file))) {
    const origin = origins.get(key);
    if (key.endsWith(`.${EXTRACTED_TEXT}`)) {
      texts.set(ownerOf(key), texts.get(key)!);
      if (origin) origins.set(ownerOf(key), origin);
    }
    origins.set(key, { file: "", line: 0, usesBraces: false, ...origin, standing: "repeat" });
  }
}
