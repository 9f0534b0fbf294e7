// What kind of thing a value is, judged so that other realms and proxies get the same answer.

export function hasOwn(holder: object | string, key: PropertyKey): boolean {
  return Object.prototype.hasOwnProperty.call(holder, key);
}

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** A number that is written as its bare digits in every locale. */
export function isPlainInteger(value: unknown): value is number {
  return typeof value === "number" && value >>> 0 === value;
}

/** `Map`, `Date`, `Promise`, `Object` and so on. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function isDate(value: unknown): value is Date {
  return value instanceof Date || (isObject(value) && tagOf(value) === "Date");
}

export function isError(value: unknown): value is Error {
  return /^(Error|DOMException)$/.test(tagOf(value));
}

/** Some engines have these natively, and others in JavaScript. Their text and members are open in both. */
export function isUrlOrTemporal(value: object): boolean {
  return /^(URL$|Temporal\.)/.test(tagOf(value));
}

/** The engine's own, a library's, or a query that has not been run. */
export function isPromise(value: unknown): boolean {
  return isObject(value) && "then" in value && typeof value.then === "function";
}

export const AWAIT_IT = "; await it first";

/** A list that prints as its items: an array, a Set, or one of Immutable's that has no keys. */
export function isCollection(value: unknown): value is Iterable<unknown> {
  return (
    Array.isArray(value) ||
    (isObject(value) &&
      (tagOf(value) === "Set" ||
        (Symbol.iterator in value &&
          "@@__IMMUTABLE_ITERABLE__@@" in value &&
          !("@@__IMMUTABLE_KEYED__@@" in value))))
  );
}

/** Undefined where only reading all items would tell. */
export function sizeOf(items: Iterable<unknown>): number | undefined {
  const { length, size = length } = items as { length?: unknown; size?: unknown };
  return typeof size === "number" ? size : undefined;
}

const builtIns = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Whether the engine made this prototype, in whichever realm. */
export function isBuiltIn(prototype: object): boolean {
  let known = builtIns.get(prototype);
  if (known === undefined) {
    const maker: unknown = Object.getOwnPropertyDescriptor(prototype, "constructor")?.value;
    known =
      // These two hold even where pollution has replaced `constructor`.
      hasOwn(prototype, "isPrototypeOf") ||
      hasOwn(prototype, Symbol.unscopables) ||
      (typeof maker === "function" &&
        /\[native code\]\s*\}\s*$/.test(Function.prototype.toString.call(maker)));
    builtIns.set(prototype, known);
  }
  return known;
}

/** The object itself or the prototype that holds `key`. */
export function ownerOf(holder: object, key: PropertyKey): object | null {
  let owner: object | null = holder;
  while (owner && !hasOwn(owner, key)) owner = Object.getPrototypeOf(owner) as object | null;
  return owner;
}

/** Whether `key` is the object's own or its class's. A key that only a proxy knows counts too. */
export function isUsersKey(holder: object, key: PropertyKey): boolean {
  const owner = ownerOf(holder, key);
  return !owner || owner === holder || !isBuiltIn(owner);
}

/** A Map, or anything shaped like one. */
export interface Dictionary {
  get(key: unknown): unknown;
  has(key: unknown): boolean;
  keys?(): Iterable<unknown>;
}

/** The quick half of `isDictionary`. Reading is twice as fast as `in`, but a strict proxy may throw. */
export function hasGetMethod(holder: object): boolean {
  try {
    return typeof (holder as Partial<Dictionary>).get === "function";
  } catch {
    return false;
  }
}

export function isDictionary(holder: object): holder is Dictionary {
  return (
    hasGetMethod(holder) &&
    typeof (holder as Partial<Dictionary>).has === "function" &&
    // Map, Headers and their like are tagged; a polluted Object.prototype is not.
    (holder instanceof Map ||
      isUsersKey(holder, "get") ||
      hasOwn(ownerOf(holder, "get")!, Symbol.toStringTag))
  );
}
