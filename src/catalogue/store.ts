// A catalogue's options and messages, as the translators, the checks and the type generator see them.
import { CatalogueError, FormatWithError, invalidOption, quote } from "../errors";
import { toSettings, type Options, type Settings } from "../render/options";
import { toProgram, type Program } from "../render/template";
import type { Syntax } from "../syntax/cursor";
import { relativesOf, toLocale, type Locale } from "./locales";
import { requireObject, toBundle, type Bundle, type Duplicate } from "./messages";

export interface CatalogueOptions extends Options {
  /** The locale that all others fall back to. */
  readonly defaultLocale: string;
  /** Messages by locale. Nested ones get dotted keys. */
  readonly messages: Readonly<Record<string, object>>;
  /** Use an empty translation as it is, instead of falling back. */
  readonly keepEmpty?: boolean | undefined;
  /** Told of each fault that was worked around. Default: one console warning a message. */
  readonly onError?: ((error: CatalogueError) => void) | undefined;
  /** The text for a key that no locale has; `undefined` lets the call throw. */
  readonly onMissingMessage?: ((key: string, locale: string) => string | undefined) | undefined;
}

/** One locale's messages. */
export interface Shelf extends Bundle {
  readonly locale: Locale;
  /** Messages used so far, compiled or refused. */
  readonly programs: Map<string, Program | FormatWithError>;
}

export interface Store {
  readonly settings: Settings;
  readonly defaultLocale: Locale;
  readonly keepEmpty: boolean;
  readonly hasOwnDelimiters: boolean;
  readonly shelves: Map<string, Shelf>;
}

/** Adds messages to a locale, replacing those with the same keys. On a fault, nothing changes. */
export function shelve({ shelves }: Store, name: string, messages: unknown): readonly Duplicate[] {
  const locale = typeof name === "string" ? toLocale(name) : undefined;
  if (!locale)
    throw new CatalogueError("invalid-messages", `${quote(String(name))} is no language tag`);
  const bundle = toBundle(messages, locale.tag);
  const shelf = shelves.get(locale.tag);
  if (!shelf) {
    shelves.set(locale.tag, Object.assign(bundle, { locale, programs: new Map() }));
    return bundle.duplicates;
  }
  for (const [key, text] of bundle.texts) {
    const origin = bundle.origins.get(key);
    shelf.texts.set(key, text);
    shelf.programs.delete(key);
    if (origin) shelf.origins.set(key, origin);
    else shelf.origins.delete(key);
  }
  return bundle.duplicates;
}

export function createStore(options: CatalogueOptions): Store {
  requireObject(options, "options");
  const {
    defaultLocale: name,
    messages,
    keepEmpty = false,
    onError,
    onMissingMessage,
    ...rest
  } = options;
  const defaultLocale =
    (typeof name === "string" && toLocale(name)) ||
    invalidOption("defaultLocale", "a language tag");
  requireObject(messages, "messages");
  if (typeof keepEmpty !== "boolean") invalidOption("keepEmpty", "true or false");
  for (const [option, hook] of Object.entries({ onError, onMissingMessage })) {
    if (hook !== undefined && typeof hook !== "function") invalidOption(option, "a function");
  }
  const settings = toSettings(rest);
  const store: Store = {
    settings,
    defaultLocale,
    keepEmpty,
    hasOwnDelimiters: !!rest.delimiters,
    shelves: new Map(),
  };
  for (const [locale, group] of Object.entries(messages)) shelve(store, locale, group);
  return store;
}

/** The shelves that stand for the default locale, closest first. */
export function defaultShelves({ defaultLocale, shelves }: Store): Shelf[] {
  const found = relativesOf(defaultLocale, shelves.values());
  if (found.length) return found;
  const known = [...shelves.keys()].join(", ") || "none";
  const message = `There are no messages for the default locale ${defaultLocale.tag}; found: ${known}`;
  throw new CatalogueError("invalid-messages", message, { locale: defaultLocale.tag });
}

export function isTranslated({ keepEmpty }: Store, shelf: Shelf, key: string): boolean {
  return keepEmpty ? shelf.texts.has(key) : !!shelf.texts.get(key);
}

export function syntaxOf({ settings, hasOwnDelimiters }: Store, shelf: Shelf, key: string): Syntax {
  return !hasOwnDelimiters && shelf.origins.get(key)?.usesBraces
    ? { ...settings, open: "{", close: "}" }
    : settings;
}

/** The result of `action`, or the error of ours that it threw. */
export function attempt<Result>(action: () => Result): Result | FormatWithError {
  try {
    return action();
  } catch (error) {
    if (error instanceof FormatWithError) return error;
    throw error;
  }
}

/** Compiles on first use. Undefined where the locale has no translation. */
export function programOf(
  store: Store,
  shelf: Shelf,
  key: string,
): Program | FormatWithError | undefined {
  const known = shelf.programs.get(key);
  if (known || !isTranslated(store, shelf, key)) return known;
  const program = attempt(() => toProgram(shelf.texts.get(key)!, syntaxOf(store, shelf, key)));
  shelf.programs.set(key, program);
  return program;
}
