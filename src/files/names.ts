// What a file's name says: its stem, and its locale.
import { basename, dirname, extname } from "node:path";
import type { Standing } from "../catalogue/message-table";
import { isKnownLanguage } from "../locale/known-codes";
import { toLanguageTag, type LanguageTag } from "../locale/matching";
import { hasOwn } from "../resolve/kinds";
import { formatOf } from "./formats";

export interface MessageFile {
  readonly file: string;
  readonly locale: string;
  /** What stands before each of its keys: nothing, or a group and a dot. */
  readonly prefix: string;
  /** Only in a folder's second reading. */
  readonly standing?: Standing;
}

/** Whether a file is in the language and script of this locale. */
export function isFor({ locale }: MessageFile, { writing }: LanguageTag): boolean {
  return toLanguageTag(locale)!.writing === writing;
}

/** Folder and file names that are no language tags, each with the tag that it means. */
export type Aliases = Readonly<Record<string, string>>;

/** What is known of a folder beside its paths. */
export interface Naming {
  readonly defaultLocale: LanguageTag;
  readonly aliases: Aliases;
}

export function isExchanged(file: string): boolean {
  return !!formatOf(file)?.isExchanged;
}

/** `Car` is more likely a class's name than the language `car`. */
function isClassName(name: string): boolean {
  return /^[A-Z][a-z]{2}$/.test(name);
}

/** Aliases under which the names in these paths that look like a class's, such as `Fil`, are languages. */
export function classNamesAsLocales(paths: readonly string[]): Aliases {
  const names = paths.flatMap((path) => path.split(/[\\/.]/)).filter(isClassName);
  return Object.fromEntries(
    names.flatMap((name) => (localeNamed(name.toLowerCase()) ? [[name, name.toLowerCase()]] : [])),
  );
}

/** The locale that a file or folder name spells. `app` and `nav` are well-formed tags, but mean none. */
export function localeNamed(name: string, aliases: Aliases = {}): string | undefined {
  if (hasOwn(aliases, name)) return toLanguageTag(aliases[name]!)?.tag;
  const tag = toLanguageTag(name)?.tag;
  const language = name.split(/[-_]/)[0]!.toLowerCase();
  if (!tag || (language.length > 2 && !tag.startsWith(language)) || isClassName(name)) {
    return undefined;
  }
  return isKnownLanguage(language) || /^q[a-t][a-z]$/.test(language) ? tag : undefined;
}

export function nameWithoutKind(file: string): string {
  return basename(file, extname(file));
}

export interface SplitName {
  readonly stem: string;
  readonly locale: string | undefined;
  /** The locale as the name spells it. */
  readonly spelling: string;
}

/** `Strings.de-DE.resx`, or Flutter's `app_pt_BR.arb`, as its stem and locale. */
export function splitName(
  file: string,
  aliases?: Aliases,
  separators: RegExp = formatOf(file)?.separators ?? /\./g,
): SplitName {
  const name = nameWithoutKind(file);
  const starts = [0, ...Array.from(name.matchAll(separators), ({ index }) => index + 1)];
  for (const start of starts) {
    const spelling = name.slice(start);
    const locale = localeNamed(spelling, aliases);
    if (locale) return { stem: name.slice(0, Math.max(start - 1, 0)), locale, spelling };
  }
  return { stem: name, locale: undefined, spelling: "" };
}

/** The locale that a lone file's name or folder gives. */
export function localeOfFile(file: string): string | undefined {
  const aliases = isExchanged(file) ? {} : classNamesAsLocales([file]);
  return splitName(file, aliases).locale ?? localeNamed(basename(dirname(file)), aliases);
}
