// Which files in a folder hold messages, and for which locale.
import { readdirSync, statSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { CatalogueError } from "../errors";
import { isKnownLanguage } from "../locale/known-codes";
import { toLanguageTag } from "../locale/matching";
import { onFile } from "./file-error";

export type FileKind = "json" | "yaml" | "resx";

export interface MessageFile {
  readonly file: string;
  readonly locale: string;
  /** `cart` for `de/cart.json` and `cart.de.json`; empty for `de.json`. */
  readonly stem: string;
}

const KINDS = new Map<string, FileKind>([
  [".json", "json"],
  [".jsonc", "json"],
  [".yaml", "yaml"],
  [".yml", "yaml"],
  [".resx", "resx"],
  [".resw", "resx"],
]);

export function kindOf(file: string): FileKind | undefined {
  return KINDS.get(extname(file).toLowerCase());
}

/** The locale that a file or folder name spells. `app` and `nav` are well-formed tags, but mean none. */
function localeNamed(name: string): string | undefined {
  const tag = toLanguageTag(name)?.tag;
  const language = name.split(/[-_]/)[0]!.toLowerCase();
  if (!tag || (language.length > 2 && !tag.startsWith(language))) return undefined;
  return isKnownLanguage(language) || /^q[a-t][a-z]$/.test(language) ? tag : undefined;
}

/** `Strings.de-DE.resx` as its stem and locale. */
function splitName(file: string): { stem: string; locale: string | undefined } {
  const pieces = basename(file, extname(file)).split(".");
  const locale = localeNamed(pieces.at(-1)!);
  return { stem: (locale ? pieces.slice(0, -1) : pieces).join("."), locale };
}

/** The locale that a lone file's name or folder gives. */
export function localeOfFile(file: string): string | undefined {
  return splitName(file).locale ?? localeNamed(basename(dirname(file)));
}

function entriesOf(folder: string): { name: string; path: string; isFolder: boolean }[] {
  return onFile(folder, () => readdirSync(folder))
    .filter((name) => !name.startsWith("."))
    .sort()
    .map((name) => {
      const path = join(folder, name);
      return {
        name,
        path,
        isFolder: !!onFile(path, () => statSync(path, { throwIfNoEntry: false }))?.isDirectory(),
      };
    });
}

function filesBeneath(folder: string, locale: string, prefix: string): MessageFile[] {
  return entriesOf(folder).flatMap(({ name, path, isFolder }) => {
    if (isFolder) return filesBeneath(path, locale, `${prefix}${name}.`);
    const named = splitName(name);
    const stem = named.locale === locale && named.stem ? named.stem : basename(name, extname(name));
    return kindOf(name) ? [{ file: path, locale, stem: prefix + stem }] : [];
  });
}

export function findMessageFiles(
  folder: string,
  defaultLocale: string,
  report: (error: CatalogueError) => void,
): MessageFile[] {
  const entries = entriesOf(folder);
  const loose = entries
    .filter(({ name, isFolder }) => !isFolder && kindOf(name))
    .map(({ path }) => ({ file: path, ...splitName(path) }));
  const skip = (file: string): [] => {
    report(new CatalogueError("ignored-file", "Skipped, since its name gives no locale", { file }));
    return [];
  };
  const files = [
    ...loose.flatMap(({ file, stem, locale }) => {
      const isNeutral =
        kindOf(file) === "resx" || loose.some((other) => other.locale && other.stem === stem);
      return locale || isNeutral ? [{ file, stem, locale: locale ?? defaultLocale }] : skip(file);
    }),
    ...entries
      .filter(({ isFolder }) => isFolder)
      .flatMap(({ name, path }) => {
        const locale = localeNamed(name);
        if (locale) return filesBeneath(path, locale, "");
        return entriesOf(path).some((entry) => kindOf(entry.name)) ? skip(path) : [];
      }),
  ];
  if (files.length) return files;
  const message =
    "No message files here; expected names such as en.json, de.yaml, Strings.resx or de/cart.json";
  throw new CatalogueError("unreadable-file", message, { file: folder });
}
