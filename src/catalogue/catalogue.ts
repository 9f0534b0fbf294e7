import { BoundedCache } from "../cache";
import { CatalogueError, FormatWithError, quote } from "../errors";
import type { Settings } from "../render/options";
import type { Part } from "../render/run";
import { renderParts, renderText, type Program } from "../render/template";
import { suggest } from "../suggest";
import type { Exact } from "../typing/calls";
import type { Catalogue, CatalogueFor, MessagesOf, Translator } from "../typing/catalogue";
import { toHeader, type LocaleRequest } from "./locales";
import { describeDuplicate, type Duplicate } from "./messages";
import { toRoute, type Route } from "./routes";
import {
  createStore,
  isTranslated,
  programOf,
  shelve,
  type CatalogueOptions,
  type Shelf,
  type Store,
} from "./store";

type Report = (error: CatalogueError) => void;

/** Warns once for each message. */
export function consoleReporter(): Report {
  const warned = new BoundedCache<string, true>(1e5, 1e7);
  return (error) => {
    const id =
      error.key === undefined ? error.message : `${error.code} ${error.locale} ${error.key}`;
    if (warned.has(id)) return;
    warned.keep(id, true);
    console.warn(`format-with: ${error.message}`);
  };
}

function broken({ locale, origins }: Shelf, key: string, cause: FormatWithError): CatalogueError {
  const { file, line } = origins.get(key) ?? {};
  const message = `Message ${quote(key)} of ${locale.tag}: ${cause.message}`;
  return new CatalogueError("broken-message", message, {
    file,
    line,
    locale: locale.tag,
    key,
    cause,
  });
}

/** The last locale's own error, which is most often the caller's, with the key added. */
function withKey(shelf: Shelf, key: string, error: FormatWithError): FormatWithError {
  const Kind = error.constructor as typeof FormatWithError;
  const options = "cause" in error ? { cause: error.cause } : {};
  return Object.assign(
    new Kind(error.code, broken(shelf, key, error).message, undefined, options),
    { ...error },
  );
}

interface Services {
  readonly store: Store;
  readonly report: Report;
  readonly onMissingMessage: CatalogueOptions["onMissingMessage"];
  readonly routeFor: (header: string) => Route;
}

function missingMessage(
  { store, onMissingMessage }: Services,
  { locale, stops }: Route,
  key: string,
): string {
  // An empty text in the default locale has nothing to fall back to, so it is the message.
  if (
    stops.some(
      ({ shelf }) => shelf.locale.writing === store.defaultLocale.writing && shelf.texts.has(key),
    )
  )
    return "";
  const text = onMissingMessage?.(key, locale);
  if (text !== undefined) return text;
  const name = String(key);
  const hint = suggest(
    name,
    [...(stops.at(-1)?.shelf.texts.keys() ?? [])].filter((each) => each[0] === name[0]),
  );
  throw new CatalogueError("missing-message", `No message ${quote(name)} for ${locale}${hint}`, {
    locale,
    key,
  });
}

/** Tries each locale in turn. A fault is reported if a later locale has the key, and thrown if none has. */
function translate<Result>(
  services: Services,
  route: Route,
  key: string,
  data: unknown,
  render: (program: Program, data: unknown, settings: Settings) => Result,
): Result | string {
  let failure: readonly [Shelf, string, FormatWithError] | undefined;
  for (const { shelf, settings } of route.stops) {
    const program = programOf(services.store, shelf, key);
    if (!program) continue;
    if (failure) services.report(broken(...failure));
    try {
      if (!(program instanceof FormatWithError)) return render(program, data, settings);
      failure = [shelf, key, program];
    } catch (error) {
      if (!(error instanceof FormatWithError)) throw error;
      failure = [shelf, key, error];
    }
  }
  if (failure) throw withKey(...failure);
  return missingMessage(services, route, key);
}

function createTranslator(services: Services, header: string): Translator {
  const { store } = services;
  let route = services.routeFor(header);
  let locales = store.shelves.size;
  const currentRoute = (): Route => {
    if (locales !== store.shelves.size)
      [route, locales] = [services.routeFor(header), store.shelves.size];
    return route;
  };
  const t = (key: string, data?: unknown): string =>
    translate(services, currentRoute(), key, data, renderText);
  t.toParts = (key: string, data?: unknown): Part[] => {
    const parts = translate(services, currentRoute(), key, data, renderParts);
    return typeof parts !== "string" ? parts : parts ? [{ type: "text", text: parts }] : [];
  };
  t.has = (key: string): boolean =>
    currentRoute().stops.some(({ shelf }) =>
      shelf.locale.writing === store.defaultLocale.writing
        ? shelf.texts.has(key)
        : isTranslated(store, shelf, key),
    );
  return Object.defineProperty(t, "locale", {
    get: () => currentRoute().locale,
    enumerable: true,
  }) as unknown as Translator;
}

export function openCatalogue(
  store: Store,
  report: Report,
  onMissingMessage: Services["onMissingMessage"],
): Catalogue {
  const routes = new BoundedCache<string, Route>(500);
  const routeFor = (header: string): Route =>
    routes.get(header) ?? routes.keep(header, toRoute(store, header));
  const reportDuplicates = (locale: string, duplicates: readonly Duplicate[]): void => {
    for (const duplicate of duplicates) {
      const { file, line } = duplicate.origin ?? {};
      report(
        new CatalogueError("duplicate-key", describeDuplicate(duplicate), {
          file,
          line,
          locale,
          key: duplicate.key,
        }),
      );
    }
  };
  for (const [tag, { duplicates }] of store.shelves) reportDuplicates(tag, duplicates);
  const services: Services = { store, report, onMissingMessage, routeFor };
  return {
    translator: (request?: LocaleRequest): Translator =>
      createTranslator(services, toHeader(request)),
    add(locale: string, messages: object): void {
      const duplicates = shelve(store, locale, messages);
      routes.clear();
      reportDuplicates(locale, duplicates);
    },
    get locales(): string[] {
      return [...store.shelves.keys()];
    },
  };
}

/** A catalogue from messages in memory. They compile on first use. */
export function createCatalogue<const Given extends CatalogueOptions>(
  options: Exact<Given, CatalogueOptions>,
): CatalogueFor<MessagesOf<Given>, Given> {
  const store = createStore(options);
  return openCatalogue(store, options.onError ?? consoleReporter(), options.onMissingMessage);
}
