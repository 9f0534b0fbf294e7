// What one call of `capture` has noted. Where a path is read several times, the note that tells the least of a secret wins.
import type { PlaceholderNode } from "../parse/nodes";
import { hasOwn } from "../resolve/kinds";

/** Is told the text that a value came to, and whether that shows all of it. */
export type OnShown = (text: string, isWhole: boolean) => void;

export class Notes {
  readonly values: Record<string, unknown> = {};
  /** How many lists and formatted messages are open. Nothing inside one is noted. */
  depth = 0;
  /** Whether a hook of the user's has changed the value that is being written. */
  isRewritten = false;
  /** What each placeholder in `or` or `default` gave. */
  standIns: Map<PlaceholderNode, unknown> | undefined;
  /** For each name that steps have made, what notes the paths that it was made from. */
  origins: Map<string, OnShown> | undefined;
  #cuts: Map<string, string[]> | undefined;

  /** What was written of a value, which wins over all other notes. Different cuts of one value stand side by side. */
  noteCut(key: string, text: string): void {
    const others = (this.#cuts ??= new Map<string, string[]>()).get(key) ?? [];
    if (others.includes(text)) return;
    this.values[key] = others.length ? [...others, text].join(", ") : text;
    this.#cuts.set(key, [...others, text]);
  }

  noteRaw(key: string, value: unknown): void {
    if (!this.#cuts?.has(key)) this.values[key] = value;
  }

  noteLength(key: string, length: number): void {
    const { values } = this;
    if (!hasOwn(values, key) || typeof values[key] === "boolean") values[key] = length;
  }

  noteTruth(key: string, isTrue: boolean): void {
    if (!hasOwn(this.values, key)) this.values[key] = isTrue;
  }
}
