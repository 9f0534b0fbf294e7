import { openCatalogue } from "../catalogue/catalogue";
import { toLocale } from "../catalogue/locales";
import { emptyBundle, requireObject, toMessages, type Bundle } from "../catalogue/messages";
import { createStore, defaultShelves, type CatalogueOptions } from "../catalogue/store";
import { adviseDelimiters } from "../catalogue/wrong-delimiters";
import { CatalogueError, invalidOption } from "../errors";
import type { AnyMessages, CatalogueFor } from "../typing/catalogue";
import type { Decoding } from "./decode";
import { findMessageFiles, kindOf, type MessageFile } from "./layout";
import { addFile, toDecoding, toPath, type ReadOptions } from "./read-messages";

export interface LoadOptions extends Omit<CatalogueOptions, "messages">, ReadOptions {}

/** Where one locale has several files, all use prefixes, so that a half-translated locale still lines up. */
function needsPrefixes(files: readonly MessageFile[]): boolean {
  return files.some((one) =>
    files.some((other) => other.locale === one.locale && other.stem !== one.stem),
  );
}

/** A folder as the options of a catalogue. With `onBroken`, a broken file is skipped instead of thrown. */
export function readFolder(
  folder: string,
  options: Omit<CatalogueOptions, "messages">,
  decoding: Decoding,
  onBroken?: (error: CatalogueError, locale: string) => void,
): CatalogueOptions {
  const defaultLocale =
    toLocale(String(options.defaultLocale)) ?? invalidOption("defaultLocale", "a language tag");
  const files = findMessageFiles(folder, defaultLocale.tag, decoding.report);
  const hasPrefixes = needsPrefixes(files);
  const bundles = new Map<string, Bundle>();
  for (const { file, locale, stem } of files) {
    const bundle = bundles.get(locale) ?? emptyBundle();
    try {
      addFile(bundle, file, locale, hasPrefixes && stem ? `${stem}.` : "", decoding);
      bundles.set(locale, bundle);
    } catch (error) {
      if (!onBroken || !(error instanceof CatalogueError)) throw error;
      onBroken(error, locale);
    }
  }
  const usesBraces = files.every(({ file }) => kindOf(file) === "resx");
  return {
    ...options,
    delimiters: options.delimiters ?? (usesBraces ? ["{", "}"] : undefined),
    messages: Object.fromEntries(
      Array.from(bundles, ([locale, bundle]) => [locale, toMessages(bundle)]),
    ),
  };
}

/** Reads a folder of message files, synchronously. `Texts` comes from `format-with types`. */
export function loadCatalogue<Texts = AnyMessages>(
  folder: string | URL,
  options: LoadOptions,
): CatalogueFor<Texts> {
  requireObject(options, "options");
  const { encoding, ...rest } = options;
  const decoding = toDecoding({ encoding, onError: rest.onError });
  const file = toPath(folder);
  const store = createStore(readFolder(file, rest, decoding));
  defaultShelves(store);
  const advice = adviseDelimiters(store);
  if (advice) decoding.report(new CatalogueError("wrong-delimiters", advice, { file }));
  return openCatalogue(store, decoding.report, rest.onMissingMessage);
}
