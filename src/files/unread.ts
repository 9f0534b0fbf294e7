// Why a file that seems to hold messages is not read, and what would read it.
import { extname } from "node:path";
import { quote } from "../base/errors";
import { formatOf, knownExtensions } from "./formats";
import { localeNamed, splitName, type Aliases, type MessageFile } from "./names";
import { nameInPlaceOfLocale } from "./patterns";

const OTHER_KINDS =
  /\.(pot|mo|properties|strings|stringsdict|xcstrings|ftl|json5|restext)$|(^|\/)strings\.xml$/i;
/** These hold messages only where a locale names them. */
const GENERAL_KINDS = /(?<!\.d)\.(xml|toml|ini|csv|php|[cm]?[jt]s)$/i;
const TOOLING =
  /(^|\/)(package|[\w-]+-(lock|shrinkwrap|workspace)|[jt]sconfig(\..*)?|[\w-]+\.(config|schema)|l10n|crowdin|composer|bower|deno|biome|turbo|vercel|nx|lerna|angular|renovate|pubspec|analysis_options|(docker-)?compose|appsettings(\.\w+)?)\.(jsonc?|ya?ml)$/;

/** As `cnr` or `zhCn`: no locale that we know, and no word. */
const LIKE_A_TAG = /^[a-z]{2,3}([-_@][\w@-]+|[A-Z][A-Za-z]{1,3})?$/;

/** The path as a pattern of the option `files`. */
function toPattern(path: string, aliases: Aliases, hasGroups: boolean): string {
  const folders = path.split("/").slice(0, -1);
  const kind = extname(path);
  const { locale, spelling } = splitName(path, aliases, /[._-]/g);
  const at = folders.findLastIndex((folder) => localeNamed(folder, aliases));
  if (at >= 0) {
    return [
      ...folders.slice(0, at),
      "{locale}",
      hasGroups
        ? `{group}${kind}`
        : path
            .split("/")
            .slice(at + 1)
            .join("/"),
    ].join("/");
  }
  if (!locale) return hasGroups ? `{group}${kind}` : path;
  const start = path.slice(0, -(spelling + kind).length);
  return `${hasGroups && /[^/]$/.test(start) ? `{group}${start.at(-1)}` : start}{locale}${kind}`;
}

function asOption(patterns: readonly string[]): string {
  const flags = patterns.map((pattern) => `--files '${pattern}'`).join(" ");
  return `files: ${JSON.stringify(patterns.length > 1 ? patterns : patterns[0])} (${flags})`;
}

export function describeUnnamed(name: string): string {
  return `Not read, since ${quote(name)} is no locale; to name one, set aliases: { ${quote(name)}: "TAG" } (--alias ${name}=TAG)`;
}

/** A pattern with no locale reads a file for the default one, which would be wrong for a translation. */
function describeUnread(
  patterns: readonly string[],
  hasLocale: boolean,
  name: string | undefined,
): string {
  if (name !== undefined && LIKE_A_TAG.test(name)) return describeUnnamed(name);
  const usual = `Not read; delete it if it is a leftover, or to read it${hasLocale ? "" : " for the default locale"}, set ${asOption(patterns)}`;
  const alias = `; if its name or folder stands for a locale, set aliases instead (--alias ${name ?? "NAME"}=TAG)`;
  return hasLocale ? usual : usual + alias;
}

/** The reason for each file that seems to hold messages, and is not among `read` or is a stray there. */
export function findUnread(
  paths: readonly string[],
  read: readonly MessageFile[],
  aliases: Aliases,
): Map<string, string> {
  const strays = read.filter(
    (one) =>
      one.standing === "stray" &&
      read.some(({ locale, standing }) => locale === one.locale && !standing),
  );
  const taken = new Set(read.filter((each) => !strays.includes(each)).map(({ file }) => file));
  const left = paths.filter((path) => !taken.has(path) && !TOOLING.test(path));
  const isShutOut = (path: string): boolean =>
    !!formatOf(path)?.isLastResort &&
    read.length > 0 &&
    !read.some(({ file }) => formatOf(file)?.isLastResort);
  const readable = left.filter((path) => formatOf(path) && !isShutOut(path));
  const stems = new Set(
    [...taken, ...readable].map((path) => splitName(path, aliases, /[._-]/g).stem).filter(Boolean),
  );
  const patternsOf = (files: Iterable<string>): string[] => [
    ...new Set(Array.from(files, (path) => toPattern(path, aliases, stems.size > 1))),
  ];
  const current = patternsOf(taken);
  const reasons = new Map<string, string>();
  for (const path of left) {
    const hasLocale = patternsOf([path])[0]!.includes("{locale}");
    if (isShutOut(path)) {
      const reason = `Not read, since the default locale has a file of another kind; convert it, as format-with import does`;
      reasons.set(path, reason);
    } else if (extname(path) === ".pot" && read.some(({ file }) => extname(file) === ".po")) {
      // It is the template that the files which are read were made from.
    } else if (formatOf(path)) {
      // A neutral file goes with its translations.
      const family = readable.filter(
        (other) => splitName(other, aliases).stem === splitName(path, aliases).stem,
      );
      const patterns = [...new Set([...current, ...patternsOf(family)])];
      const stray = strays.find(({ file }) => file === path);
      const name = hasLocale ? undefined : nameInPlaceOfLocale(path, current);
      reasons.set(
        path,
        stray
          ? `Looks like a stray, so it changes no other key; its own are ${quote(`${stray.prefix}…`)}. Delete it, or if it is meant, set ${asOption(patterns)}`
          : describeUnread(patterns, hasLocale, name),
      );
    } else if (OTHER_KINDS.test(path) || (GENERAL_KINDS.test(path) && hasLocale)) {
      reasons.set(
        path,
        `Not read, and no files pattern can read a ${extname(path)} file; convert it to ${knownExtensions()}`,
      );
    }
  }
  return reasons;
}

const COPY = /\bcopy\b|\bkopie\b|\(\d+\)|[ ._-](old|bak|backup|orig)\b|[_-]20\d\d\./i;

/** A warning for each file that looks like a leftover, and is read as any other. */
export function findCopies(read: readonly MessageFile[]): Map<string, string> {
  // Among many files, one more changes no key.
  const changesTexts = ({ file, locale }: MessageFile): boolean =>
    COPY.test(file) &&
    (COPY.test(`${locale}.`) || read.filter((other) => other.locale === locale).length === 2);
  const copies = read.filter((each) => !each.standing && changesTexts(each));
  return new Map(
    copies.map(({ file, locale, prefix }) => [
      file,
      `Looks like a copy, but is read for ${locale}${prefix && ", and gives every key a prefix"}; delete it, or if it is meant, set files (--files)`,
    ]),
  );
}
