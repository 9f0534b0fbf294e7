/**
 * A Map bounded in entries and in the total length of its keys. When full it starts
 * afresh, so that a hit costs one look-up and no bookkeeping.
 */
export class BoundedCache<Key extends string | number, Value> extends Map<Key, Value> {
  #characters = 0;
  readonly #maxEntries: number;
  readonly #maxCharacters: number;

  constructor(maxEntries: number, maxCharacters: number = 1e5) {
    super();
    this.#maxEntries = maxEntries;
    this.#maxCharacters = maxCharacters;
  }

  /** Stores the value, unless its key alone is too long, and returns it. */
  keep(key: Key, value: Value): Value {
    const length = typeof key === "string" ? key.length : 0;
    if (length > this.#maxCharacters) return value;
    this.#characters += length;
    if (this.size >= this.#maxEntries || this.#characters > this.#maxCharacters) {
      this.clear();
      this.#characters = length;
    }
    this.set(key, value);
    return value;
  }
}
