// Between the nested objects that users hold and a flat table of messages.
import { CatalogueError, quote } from "../base/errors";
import { tagOf } from "../resolve/kinds";
import { describe } from "../values/value-errors";
import { addExtracted, EXTRACTED_TEXT } from "./extracted";
import { MessageTable } from "./message-table";

/** Under this key, messages read from a file carry their origins and duplicates. */
const sourceSymbol = /* @__PURE__ */ Symbol.for("format-with.source");

type Source = Pick<MessageTable, "origins" | "duplicates">;

// Also what stops an object that contains itself.
export const DEEPEST_KEY = 64;

/** A plain object of the texts, from which `toTable` gets the rest back. */
export function toMessages({ texts, origins, duplicates }: MessageTable): Record<string, string> {
  const source: Source = { origins, duplicates };
  return Object.defineProperty(Object.fromEntries(texts), sourceSymbol, { value: source });
}

function membersOf(
  group: unknown,
  locale: string,
  prefix: string,
  depth: number,
): Record<string | symbol, unknown> {
  const kind = tagOf(group);
  const isGroup = ["Object", "Module", "Array", "Map"].includes(kind);
  if (isGroup && depth <= DEEPEST_KEY) {
    const members = kind === "Map" ? Object.fromEntries(group as Map<string, unknown>) : group;
    return members as Record<string | symbol, unknown>;
  }
  const key = prefix.slice(0, -1);
  const found = group === null ? "null" : describe(group);
  const reason = isGroup
    ? `nested over ${DEEPEST_KEY} deep`
    : `expected ${depth ? "text or " : ""}an object, found ${found}`;
  throw new CatalogueError(
    "invalid-messages",
    `${key ? quote(key) : "The messages"} of ${locale}: ${reason}`,
    { locale, key },
  );
}

/** Checks and copies the messages. */
export function toTable(messages: unknown, locale: string): MessageTable {
  const table = new MessageTable();
  let hasDots = false;
  let hasGroups = false;
  let mayBeExtracted = false;

  function addGroup(group: unknown, prefix: string, depth: number): void {
    const members = membersOf(group, locale, prefix, depth);
    const source = members[sourceSymbol] as Source | undefined;
    for (const duplicate of source?.duplicates ?? []) {
      table.duplicates.push({ ...duplicate, key: prefix + duplicate.key });
    }
    for (const name of Object.keys(members)) {
      const value = members[name] ?? "";
      hasDots ||= name.includes(".");
      if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") {
        mayBeExtracted ||= name.endsWith(EXTRACTED_TEXT);
        table.add(prefix + name, `${value}`, source?.origins.get(name));
      } else {
        hasGroups = true;
        addGroup(value, `${prefix}${name}.`, depth + 1);
      }
    }
  }

  addGroup(messages, "", 0);
  // Keys can collide only where dotted names and nesting are mixed, and that is reported at once.
  if (hasDots && hasGroups) table.index();
  if (mayBeExtracted) addExtracted(table);
  return table;
}
