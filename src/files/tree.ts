// The one form that every format of file is read into.
import type { Origin } from "../catalogue/message-table";
import type { Decoding } from "./decode";

/** `source` asks a file that holds two languages for its originals, and `original` says that it is the default locale's. */
export type Role = "source" | "original" | "translation";

/** A file that is being read. */
export interface Reading {
  readonly file: string;
  readonly locale: string | undefined;
  readonly decoding: Decoding;
  readonly role: Role;
}

/** A scalar: its text as written, and what it means as data. */
export interface Leaf {
  readonly text: string;
  readonly value: unknown;
}

export interface Member {
  readonly name: string;
  readonly line: number;
  readonly tree: Tree;
  /** How a message is to be read, where that is not as the rest of its file. */
  readonly reading?: Pick<
    Origin,
    "syntax" | "standing" | "part" | "source" | "plain" | "description"
  >;
}

export interface Group {
  /** In the file's order, repeated names included. */
  readonly members: readonly Member[];
  readonly isList: boolean;
  /** At the top of a file whose messages use braces unless told otherwise. */
  readonly usesBraces?: boolean;
}

export type Tree = Leaf | Group;

/** A number that JavaScript would print with other digits stays its text. */
export function exactNumber(value: number, text: string): number | string {
  const digits = text.replace(/e.*|\D/gi, "").replace(/^0+/, "");
  return (digits.length > 15 && `${value}` !== text) || !Number.isFinite(value) ? text : value;
}

export function toData(tree: Tree): unknown {
  if (!("members" in tree)) return tree.value;
  const entries = tree.members.map(({ name, tree: inner }) => [name, toData(inner)] as const);
  return tree.isList ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}
