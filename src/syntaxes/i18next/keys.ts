// Which of a catalogue's keys an i18next key may mean.
import type { Locale } from "../../locale/locale";
import { categoryOfNumber } from "../../locale/plural-rules";
import type { PluralKey } from "../../render/types";
import { isObject } from "../../resolve/kinds";
import { isRecord, readKey } from "../../resolve/step";
import { asNumber, isNumber } from "../../values/read-value";

/** What the data says about the form of a message. */
interface Selection {
  readonly count: number | undefined;
  readonly isOrdinal: boolean;
  readonly context: string;
}

/** The endings to try after a key, most exact first. `category` is the count's. */
function suffixesFor({ count, isOrdinal, context }: Selection, category: string): string[] {
  const special = isOrdinal ? [`_ordinal_${category}`] : count === 0 ? ["_zero"] : [];
  const forms = count === undefined ? [""] : [...special, `_${category}`, ""];
  return context ? [...forms.map((form) => `_${context}${form}`), ...forms] : forms;
}

/** `group:key` is `group.key`, and the default group may be named or left out. A further colon is a dot too. */
export function spellingsOf(key: string): string[] {
  const [, group, rest] = /^([^:\s]+):(.+)$/s.exec(key) ?? [];
  if (!group) return [key, `translation.${key}`];
  return [
    key,
    `${group.replaceAll("/", ".")}.${rest}`,
    `${group}.${rest}`,
    // The colon may be a sentence's own, as in `Error: not found`.
    group === "translation" ? rest! : `translation.${key}`,
    ...(rest!.includes(":")
      ? spellingsOf(`${group}:${rest!.replaceAll(":", ".")}`).slice(1, 4)
      : []),
  ];
}

export function splitPluralKey(key: string): PluralKey | undefined {
  const [, base, ordinal, category] =
    /^(.+?)(_ordinal)?_(zero|one|two|few|many|other)$/s.exec(key) ?? [];
  return base ? { base, isOrdinal: !!ordinal, category: category! } : undefined;
}

function selectionIn(data: unknown): Selection {
  const read = (key: string): unknown =>
    isObject(data) && (key in data || !isRecord(data)) ? readKey(data, key) : undefined;
  const count = read("count");
  const context = read("context");
  return {
    // i18next takes no plural form for a count that is text.
    count: isNumber(count) ? Number(asNumber(count)) : undefined,
    isOrdinal: count !== undefined && !!read("ordinal"),
    context: typeof context === "string" || typeof context === "number" ? `${context}` : "",
  };
}

/** The same key is another message under another context or count. */
export function formOf(data: unknown): string {
  const { context, count } = selectionIn(data);
  return (context && `_${context}`) + (count === undefined ? "" : ` for ${count}`);
}

/** The first of the keys that `key` may mean, for which `find` gives something. */
export function findByI18nextKey<Found>(
  key: string,
  data: unknown,
  language: Locale,
  find: (key: string) => Found | undefined,
): Found | undefined {
  const selection = selectionIn(data);
  const { count, isOrdinal, context } = selection;
  const exact = count === undefined && !context ? find(key) : undefined;
  if (exact !== undefined) return exact;
  const category =
    count === undefined
      ? ""
      : categoryOfNumber(count, isOrdinal ? "ordinal" : "cardinal", language);
  const suffixes = suffixesFor(selection, category);
  for (const spelling of spellingsOf(key)) {
    for (const suffix of suffixes) {
      const found = find(spelling + suffix);
      if (found !== undefined) return found;
    }
  }
  return undefined;
}
