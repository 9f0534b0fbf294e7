import { join } from "node:path";
import { CatalogueError, invalidOption, quote } from "../base/errors";
import { asText, expectObject } from "../base/expect";
import { expectLanguageTag } from "../catalogue/state";
import { relativesOf, toLanguageTag, type LanguageTag } from "../locale/matching";
import type { Decoding } from "./decode";
import { formatOf } from "./formats";
import { guessFiles } from "./layout";
import { listFiles } from "./list-files";
import type { Aliases, MessageFile } from "./names";
import { matchFiles, type Matched } from "./patterns";
import { describeUnnamed, findCopies, findUnread } from "./unread";

export interface Layout {
  /** Patterns with `{locale}`, `{group}` and `*`, from the folder. Default: the usual layouts. */
  readonly files?: string | readonly string[] | undefined;
  /** Names that are no language tags, as in `{ zhCn: "zh-CN" }`. */
  readonly aliases?: Aliases | undefined;
}

interface Found {
  readonly found: MessageFile[];
  readonly matched: Matched | undefined;
}

/** Which of these paths are read. A format of last resort never changes what a folder gives that loads without it. */
export function filesAmong(
  paths: string[],
  { files, aliases = {} }: Layout,
  defaultLocale: LanguageTag,
): Found {
  function among(some: string[]): Found {
    const naming = { defaultLocale, aliases };
    const matched = files === undefined ? undefined : matchFiles(some, [files].flat(), naming);
    return { found: matched?.files ?? guessFiles(some, naming), matched };
  }
  const usual = paths.filter((path) => !formatOf(path)?.isLastResort);
  const first = among(usual);
  const hasOriginals = first.found.some(
    ({ file, locale }) =>
      formatOf(file)?.hasSources ||
      relativesOf(defaultLocale, [{ locale: toLanguageTag(locale)! }]).length,
  );
  return hasOriginals || usual.length === paths.length ? first : among(paths);
}

/** A check also reports the files that `files` leaves out. */
export function findMessageFiles(
  folder: string,
  { files, aliases = {} }: Layout,
  defaultLocale: LanguageTag,
  { report, isStrict }: Decoding,
): MessageFile[] {
  const patterns = files === undefined ? undefined : [files].flat();
  if (patterns && !(patterns.length && patterns.every(asText))) {
    invalidOption("files", "a pattern, or a list of them");
  }
  for (const [name, tag] of Object.entries(expectObject(aliases, "aliases"))) {
    expectLanguageTag(tag, `aliases.${name}`);
  }
  const paths = listFiles(folder);
  const { found, matched } = filesAmong(paths, { files, aliases }, defaultLocale);
  const unread =
    matched && !isStrict && found.length
      ? new Map<string, string>()
      : findUnread(paths, found, aliases);
  for (const [path, name] of matched?.unnamed ?? []) unread.set(path, describeUnnamed(name));
  if (!found.length) {
    const [path, reason] = [...unread][0] ?? [];
    const expected = patterns
      ? `none fits ${patterns.map(quote).join(" or ")}`
      : "expected names such as en.json, de.yaml, Strings.resx or de/cart.json";
    throw new CatalogueError(
      "unreadable-file",
      `No message files here; ${expected}${path ? `\n${path}: ${reason}` : ""}`,
      { file: folder },
    );
  }
  for (const [path, reason] of [...unread, ...(matched ? [] : findCopies(found))]) {
    report(new CatalogueError("ignored-file", reason, { file: join(folder, path) }));
  }
  return found.map((each) => ({ ...each, file: join(folder, each.file) }));
}
