// Which of a locale's files each change goes into.
import { basename, dirname, extname, join, relative, sep } from "node:path";
import { remember } from "../base/cache";
import { groupBy } from "../base/group-by";
import type { CatalogueState } from "../catalogue/state";
import type { Decoding } from "../files/decode";
import { invalidFile } from "../files/file-error";
import { filesAmong, type Layout } from "../files/find-files";
import { formatOf } from "../files/formats";
import { listFiles } from "../files/list-files";
import { localeNamed, splitName, type MessageFile } from "../files/names";
import type { LanguageTag } from "../locale/matching";
import { editFile } from "./edit/edit-file";
import type { Change } from "./judge";
import type { Unit } from "./units";

export interface Folder {
  readonly path: string;
  readonly layout: Layout;
  readonly decoding: Decoding;
  readonly state: CatalogueState;
}

/** The names that a new locale's file might have, after the original's. Both are paths from the folder. */
function namesAfter(
  { file, locale }: MessageFile,
  { tag }: LanguageTag,
  { aliases = {} }: Layout,
): string[] {
  const alias = Object.keys(aliases).find((name) => localeNamed(name, aliases) === tag);
  const own = alias ?? (formatOf(file)?.separators ? tag.replaceAll("-", "_") : tag);
  const folders = dirname(file)
    .split("/")
    .map((name) => (localeNamed(name, aliases) === locale ? own : name));
  const { spelling } = splitName(file, aliases, /[._-]/g);
  const [kind, name] = [extname(file), basename(file, extname(file))];
  const renamed =
    localeNamed(spelling, aliases) === locale ? [name.slice(0, -spelling.length) + own] : [];
  return [...renamed, name, `${name}.${own}`].map((each) =>
    [...folders, each + kind].join("/").replace(/^\.\//, ""),
  );
}

/** Each file's path, and its new bytes. */
export function mergeChanges(
  { path: folder, layout, decoding, state }: Folder,
  locale: LanguageTag,
  units: readonly Unit[],
  changes: readonly Change[],
): [file: string, bytes: Uint8Array][] {
  const paths = listFiles(folder);
  const readAmong = (some: string[]): MessageFile[] =>
    filesAmong(some, layout, state.defaultLocale).found;
  const files = readAmong(paths).filter(({ standing }) => standing !== "repeat");
  const fileAt = (path: string): MessageFile =>
    files.find(({ file }) => file === relative(folder, path).replaceAll(sep, "/"))!;

  /** A new file must be read as this locale's, with the original's prefix. */
  function targetFor(original: MessageFile): MessageFile {
    const fits = (each: MessageFile): boolean =>
      each.locale === locale.tag && each.prefix === original.prefix;
    const names = namesAfter(original, locale, layout);
    const present = files.filter(fits);
    const isOnlyOne =
      files.filter((each) => each.locale === original.locale && each.prefix === original.prefix)
        .length === 1;
    const known =
      present.find(({ file }) => names.includes(file)) ?? (isOnlyOne ? present[0] : undefined);
    if (known) return known;
    const fresh = names
      .filter((name) => !paths.includes(name))
      .flatMap((name) =>
        readAmong([...paths, name].sort()).filter((each) => each.file === name && fits(each)),
      );
    const reason = `There is no file for its messages in ${locale.tag}, so nothing was written; add an empty one`;
    if (!fresh[0]) throw invalidFile(join(folder, original.file), undefined, reason);
    return fresh[0];
  }

  const targets = new Map<string, MessageFile>();
  // A message stays in the file that has it.
  const targetOf = ({ unit: { ownOrigin, origin } }: Change): MessageFile =>
    ownOrigin
      ? fileAt(ownOrigin.file)
      : remember(targets, origin.file, () => targetFor(fileAt(origin.file)));
  const whole = (named: MessageFile): MessageFile => ({ ...named, file: join(folder, named.file) });
  return Array.from(groupBy(changes, (change) => targetOf(change).file).values(), (some) => {
    const target = targetOf(some[0]!);
    const bare = (key: string): string => key.slice(target.prefix.length);
    const origins = new Set(some.map(({ unit }) => unit.origin.file));
    const change = {
      target: whole(target),
      originals: Array.from(origins, (path) => whole(fileAt(path))),
      messages: units
        .filter(({ origin }) => origins.has(origin.file))
        .map(({ key, originalKey, source }) => ({
          key: bare(key),
          originalKey: bare(originalKey),
          filler: state.keepEmpty ? source : "",
        })),
      texts: new Map(some.map(({ unit, text }) => [bare(unit.key), text])),
    };
    return [change.target.file, editFile(change, decoding)];
  });
}
