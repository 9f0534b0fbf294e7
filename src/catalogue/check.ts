import { FormatWithError } from "../errors";
import { parseTemplate } from "../syntax/parse";
import { checkAgainst, checkAlone, checkFullWidth, usesIn, type Parsed } from "./check-message";
import { relativesOf } from "./locales";
import { describeDuplicate } from "./messages";
import { toProblem, type Finding, type Problem } from "./problem";
import {
  attempt,
  createStore,
  defaultShelves,
  isTranslated,
  syntaxOf,
  type CatalogueOptions,
  type Shelf,
  type Store,
} from "./store";
import { adviseDelimiters } from "./wrong-delimiters";

type Originals = ReadonlyMap<
  string,
  { readonly shelf: Shelf; readonly parsed: Parsed | FormatWithError }
>;

// After this many, a message with errors has made its point.
const MOST_PER_MESSAGE = 20;

function parseMessage(store: Store, shelf: Shelf, key: string): Parsed | FormatWithError {
  const source = shelf.texts.get(key)!;
  return attempt(() => ({
    source,
    uses: usesIn(parseTemplate(source, syntaxOf(store, shelf, key))),
  }));
}

function* checkMessage(
  store: Store,
  shelf: Shelf,
  key: string,
  originals: Originals,
): Generator<Finding> {
  const original = originals.get(key);
  const parsed = original?.shelf === shelf ? original.parsed : parseMessage(store, shelf, key);
  if (!original) yield ["unused-key", `${store.defaultLocale.tag} has no such key`];
  yield* checkFullWidth(shelf.texts.get(key)!, syntaxOf(store, shelf, key));
  if (parsed instanceof FormatWithError) {
    yield ["syntax", parsed.message];
    return;
  }
  yield* checkAlone(parsed, shelf.locale.tag, store.settings);
  if (original && original.shelf !== shelf && !(original.parsed instanceof FormatWithError)) {
    yield* checkAgainst(parsed, original.parsed, store.settings);
  }
}

function* checkShelf(store: Store, shelf: Shelf, originals: Originals): Generator<Problem> {
  const { tag } = shelf.locale;
  for (const duplicate of shelf.duplicates) {
    yield toProblem(
      ["duplicate-key", describeDuplicate(duplicate)],
      tag,
      duplicate.key,
      duplicate.origin,
    );
  }
  for (const key of shelf.texts.keys()) {
    if (!isTranslated(store, shelf, key)) continue;
    let count = 0;
    for (const finding of checkMessage(store, shelf, key, originals)) {
      const problem = toProblem(finding, tag, key, shelf.origins.get(key));
      yield problem;
      if (++count >= MOST_PER_MESSAGE && problem.severity === "error") break;
    }
  }
  // A regional locale need only hold what differs from its parent.
  const covering = relativesOf(shelf.locale, store.shelves.values()).filter(
    (each) => each === shelf || !each.locale.region || each.locale.tag === store.defaultLocale.tag,
  );
  const files = new Set(Array.from(shelf.origins.values(), ({ file }) => file));
  const onlyFile = files.size === 1 ? { file: [...files][0] } : undefined;
  for (const [key, original] of originals) {
    if (!original.shelf.texts.get(key) || covering.some((each) => isTranslated(store, each, key)))
      continue;
    yield toProblem(
      ["untranslated", `Not translated into ${tag}`],
      tag,
      key,
      shelf.origins.get(key) ?? onlyFile,
    );
  }
}

/** The default locale's messages, each from the closest shelf that has it. */
export function originalKeys(store: Store): Map<string, Shelf> {
  const shelves = defaultShelves(store);
  const keys = new Map<string, Shelf>();
  for (const shelf of shelves.filter((each, index) => !index || !each.locale.region)) {
    for (const key of shelf.texts.keys()) if (!keys.get(key)?.texts.get(key)) keys.set(key, shelf);
  }
  return keys;
}

/** Every mistake in a catalogue that can be found without data. */
export function checkCatalogue(options: CatalogueOptions): Problem[] {
  const store = createStore(options);
  const advice = adviseDelimiters(store);
  const originals = new Map(
    Array.from(originalKeys(store), ([key, shelf]) => [
      key,
      { shelf, parsed: parseMessage(store, shelf, key) },
    ]),
  );
  return [
    ...(advice ? [toProblem(["wrong-delimiters", advice], store.defaultLocale.tag, "")] : []),
    ...[...store.shelves.values()].flatMap((shelf) => [...checkShelf(store, shelf, originals)]),
  ];
}
