// One locale's messages: from a nested object to a flat table, with where each came from.
import { CatalogueError, invalidOption, quote } from "../errors";
import { describe } from "../formats/context";
import { isObject, tagOf } from "../resolve/kinds";

/** Where in a file a message stands. */
export interface Origin {
  readonly file: string;
  readonly line: number;
  /** Whether its kind of file uses braces unless told otherwise. */
  readonly usesBraces: boolean;
}

export interface Duplicate {
  readonly key: string;
  readonly origin: Origin | undefined;
  readonly first: Origin | undefined;
}

export interface Bundle {
  readonly texts: Map<string, string>;
  readonly origins: Map<string, Origin>;
  readonly duplicates: Duplicate[];
}

/** Under this key, messages read from a file carry their origins and duplicates. */
const sourceSymbol = /* @__PURE__ */ Symbol.for("format-with.source");

// Also what stops an object that contains itself.
export const DEEPEST_KEY = 64;

export function emptyBundle(): Bundle {
  return { texts: new Map(), origins: new Map(), duplicates: [] };
}

/** The later of two messages with one key wins, and the pair is noted. */
export function addMessage(bundle: Bundle, key: string, text: string, origin?: Origin): void {
  const { size } = bundle.texts;
  if (bundle.texts.set(key, text).size === size) {
    bundle.duplicates.push({ key, origin, first: bundle.origins.get(key) });
  }
  if (origin) bundle.origins.set(key, origin);
}

export function describeDuplicate({ key, origin, first }: Duplicate): string {
  const place =
    first &&
    (first.file === origin?.file ? `on line ${first.line}` : `at ${first.file}:${first.line}`);
  return `Repeated key ${quote(key)}${place ? `, first ${place}` : ""}; the later text wins`;
}

/** A plain object of the texts, from which `toBundle` gets the rest back. */
export function toMessages({ texts, ...source }: Bundle): Record<string, string> {
  return Object.defineProperty(Object.fromEntries(texts), sourceSymbol, { value: source });
}

/** Messages that have been checked and copied, but not yet indexed. */
interface Listing {
  readonly keys: string[];
  readonly texts: string[];
  /** By position; only messages from files have one. */
  readonly origins: Origin[];
  readonly duplicates: Duplicate[];
  /** Keys can collide only where dotted names and nesting are mixed. */
  hasDots: boolean;
  hasGroups: boolean;
}

function listGroup(
  listing: Listing,
  group: unknown,
  locale: string,
  prefix: string,
  depth: number,
): void {
  const kind = tagOf(group);
  const isGroup = ["Object", "Module", "Array", "Map"].includes(kind);
  if (!isGroup || depth > DEEPEST_KEY) {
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
  const table = (
    kind === "Map" ? Object.fromEntries(group as Map<string, unknown>) : group
  ) as Record<string | symbol, unknown>;
  const source = table[sourceSymbol] as Omit<Bundle, "texts"> | undefined;
  for (const duplicate of source?.duplicates ?? [])
    listing.duplicates.push({ ...duplicate, key: prefix + duplicate.key });
  for (const name of Object.keys(table)) {
    const value = table[name] ?? "";
    listing.hasDots ||= name.includes(".");
    if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") {
      const origin = source?.origins.get(name);
      if (origin) listing.origins[listing.keys.length] = origin;
      listing.keys.push(prefix + name);
      listing.texts.push(`${value}`);
    } else {
      listing.hasGroups = true;
      listGroup(listing, value, locale, `${prefix}${name}.`, depth + 1);
    }
  }
}

/** Checks and copies the messages now, and indexes them when the locale is first read. */
export function toBundle(messages: unknown, locale: string): Bundle {
  const listing: Listing = {
    keys: [],
    texts: [],
    origins: [],
    duplicates: [],
    hasDots: false,
    hasGroups: false,
  };
  listGroup(listing, messages, locale, "", 0);
  const { keys, texts, origins, duplicates } = listing;
  const bundle = { ...emptyBundle(), duplicates };
  const indexed = (): Bundle => {
    if (!keys.length) return bundle;
    keys.forEach((key, index) => addMessage(bundle, key, texts[index]!, origins[index]));
    keys.length = texts.length = origins.length = 0;
    return bundle;
  };
  if (listing.hasDots && listing.hasGroups) return indexed();
  return {
    duplicates,
    get texts(): Bundle["texts"] {
      return indexed().texts;
    },
    get origins(): Bundle["origins"] {
      return indexed().origins;
    },
  };
}

export function requireObject(value: unknown, name: string): asserts value is object {
  if (!isObject(value)) invalidOption(name, "an object");
}
