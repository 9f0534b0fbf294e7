// An id that several `<file>`s share, in a folder where some locale has only one of them.
import type { MessageTable, Origin } from "../../catalogue/message-table";

function qualified(key: string, { prefix = "", part }: Origin): string {
  return `${prefix}${part}.${key.slice(prefix.length)}`;
}

/** Makes each such key mean the same unit in every locale. `tables` start with the default locale's. */
export function alignParts(tables: readonly MessageTable[]): void {
  const meant = new Map<string, Origin>();
  for (const { texts, origins } of tables) {
    for (const [key, origin] of origins) {
      const isShared = origin.part && origin.standing && texts.has(qualified(key, origin));
      if (isShared && !meant.has(key)) meant.set(key, origin);
    }
  }
  for (const [key, last] of meant) {
    for (const { texts, origins } of tables.filter((each) => each.origins.get(key)?.part)) {
      const origin = origins.get(key)!;
      if (!origin.standing) {
        texts.set(qualified(key, origin), texts.get(key)!);
        origins.set(qualified(key, origin), origin);
      }
      texts.set(key, texts.get(qualified(key, last)) ?? "");
      origins.set(key, { ...(origins.get(qualified(key, last)) ?? origin), standing: "repeat" });
    }
  }
}
