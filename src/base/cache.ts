/** A slice of a long text keeps all of that text alive. An object's key is a text of its own, and as quick to find as a literal. */
export function detached(text: string): string {
  return Object.keys({ __proto__: null, [text]: true })[0]!;
}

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

/** For a cache whose keys are parts of users' texts. `make` gets a copy of the key, so that the value may hold parts of that. */
export function obtain<Value>(
  cache: BoundedCache<string, Value>,
  key: string,
  make: (key: string) => Value,
): Value {
  const known = cache.get(key);
  if (known !== undefined) return known;
  const own = detached(key);
  return cache.keep(own, make(own));
}

/** `read`, called once for each object. Calls come in runs of one object, so the last is kept at hand. */
export function oncePer<Key extends object, Data>(read: (key: Key) => Data): (key: Key) => Data {
  const known = new WeakMap<Key, Data>();
  let lastKey: Key | undefined;
  let lastData: Data;
  return (key) => {
    if (key !== lastKey) {
      if (!known.has(key)) known.set(key, read(key));
      lastData = known.get(key)!;
      lastKey = key;
    }
    return lastData;
  };
}

/** What a map has under this key. `make` gives that the first time. */
export function remember<Key, Value>(
  map: Pick<Map<Key, Value>, "get" | "has"> & { set(key: Key, value: Value): unknown },
  key: Key,
  make: () => NoInfer<Value>,
): Value {
  if (!map.has(key)) map.set(key, make());
  return map.get(key)!;
}
