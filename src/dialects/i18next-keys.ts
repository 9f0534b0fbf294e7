// Which of a catalogue's keys an i18next key may mean.

/** What the data says about the form of a message. */
export interface Selection {
  readonly count: number | undefined;
  readonly isOrdinal: boolean;
  readonly context: string;
}

/** The endings to try after a key, most exact first. `category` is the count's. */
export function suffixesFor({ count, isOrdinal, context }: Selection, category: string): string[] {
  const special = isOrdinal ? [`_ordinal_${category}`] : count === 0 ? ["_zero"] : [];
  const forms = count === undefined ? [""] : [...special, `_${category}`, ""];
  return context ? [...forms.map((form) => `_${context}${form}`), ...forms] : forms;
}

/** `group:key` is `group.key`, and the default group may be named or left out. */
export function spellingsOf(key: string): string[] {
  const [, group, rest] = /^([^:\s]+):(.+)$/s.exec(key) ?? [];
  if (!group) return [key, `translation.${key}`];
  return [
    key,
    `${group.replaceAll("/", ".")}.${rest}`,
    `${group}.${rest}`,
    ...(group === "translation" ? [rest!] : []),
  ];
}

export interface PluralKey {
  readonly base: string;
  readonly isOrdinal: boolean;
  readonly category: string;
}

export function splitPluralKey(key: string): PluralKey | undefined {
  const [, base, ordinal, category] =
    /^(.+?)(_ordinal)?_(zero|one|two|few|many|other)$/s.exec(key) ?? [];
  return base ? { base, isOrdinal: !!ordinal, category: category! } : undefined;
}
