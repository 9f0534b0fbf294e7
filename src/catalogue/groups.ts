// A locale's flat keys, seen again as the objects and lists that they came from.
import type { MessageTable } from "./message-table";

interface Index {
  /** A table only grows, so this tells whether the index is stale. */
  readonly size: number;
  readonly members: ReadonlyMap<string, ReadonlySet<string>>;
}

const indexes = /* @__PURE__ */ new WeakMap<MessageTable, Index>();

function toIndex({ texts }: MessageTable): Index {
  const members = new Map<string, Set<string>>();
  for (const key of texts.keys()) {
    const [first = "", ...names] = key.split(".");
    names.reduce((group, name) => {
      members.set(group, (members.get(group) ?? new Set<string>()).add(name));
      return `${group}.${name}`;
    }, first);
  }
  return { size: texts.size, members };
}

export interface Group {
  readonly key: string;
  readonly names: readonly string[];
  readonly isList: boolean;
}

export function groupAt(table: MessageTable, key: string): Group | undefined {
  if (indexes.get(table)?.size !== table.texts.size) indexes.set(table, toIndex(table));
  const names = [...(indexes.get(table)!.members.get(key) ?? [])];
  const isList = names.every((name, index) => name === `${index}`);
  return names.length ? { key, names, isList } : undefined;
}
