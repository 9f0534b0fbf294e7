// The option `files`: which files hold messages, for which locale and group.
import { invalidOption, quote } from "../base/errors";
import { formatOf } from "./formats";
import { localeNamed, type Aliases, type MessageFile, type Naming } from "./names";

const WILDCARDS: Readonly<Record<string, string>> = {
  "{group}": "(?<group>.+)",
  "**/": "(?:.*/)?",
  "*": "[^/]*",
};

function escapeRegExp(text: string): string {
  return text.replace(/[^\w/]/g, "\\$&");
}

/** `locale` is the regular expression that stands for `{locale}`. */
function toShape(pattern: string, locale: string): RegExp {
  const seen = new Set<string>();
  const pieces = pattern
    .replaceAll("\\", "/")
    .replace(/^\.\//, "")
    .split(/(\{[^{}]*\}|\*\*\/|\*)/);
  const source = pieces.map((piece, index) => {
    if (index % 2 === 0) return escapeRegExp(piece);
    if (piece[0] === "{" && seen.has(piece)) return `\\k<${piece.slice(1, -1)}>`;
    seen.add(piece);
    if (piece === "{locale}") return `(?<locale>${locale})`;
    return (
      WILDCARDS[piece] ??
      invalidOption("files", `a pattern with {locale}, {group} and *, not ${quote(piece)}`)
    );
  });
  return new RegExp(`^${source.join("")}$`, "s");
}

/** The stretches of a path that name a locale, longest first. `my_app_pt_BR` can be cut in several places. */
function localeNamesIn(path: string, aliases: Aliases): string[] {
  const names = path.split(/[/.]/).flatMap((name) => {
    const words = name.split(/([_-])/);
    return words.flatMap((_, start) =>
      words.map((__, end) => words.slice(start, end + 1).join("")),
    );
  });
  return [...new Set([...Object.keys(aliases), ...names])]
    .filter((name) => localeNamed(name, aliases))
    .sort((a, b) => b.length - a.length);
}

/** What a path has where the first of these patterns that it fits has `{locale}`. */
export function nameInPlaceOfLocale(path: string, patterns: readonly string[]): string | undefined {
  return patterns
    .map((pattern) => toShape(pattern, "[^/.]+").exec(path)?.groups?.locale)
    .find(Boolean);
}

export interface Matched {
  readonly files: MessageFile[];
  /** Files that fit a pattern, each with the name that should have been a locale. */
  readonly unnamed: Map<string, string>;
}

/** A pattern with `{locale}` is tried before one without, which takes only what is left. */
export function matchFiles(paths: string[], patterns: string[], naming: Naming): Matched {
  const { defaultLocale, aliases } = naming;
  const loose = patterns.map((pattern) => toShape(pattern, "[^/.]+"));
  const matched: Matched = { files: [], unnamed: new Map() };
  for (const file of paths.filter(formatOf)) {
    const fitting = patterns.filter((_, index) => loose[index]!.test(file));
    const named = fitting.filter((pattern) => pattern.includes("{locale}"));
    const shapes = [
      ...localeNamesIn(file, aliases).flatMap((name) =>
        named.map((pattern) => toShape(pattern, escapeRegExp(name))),
      ),
      ...fitting
        .filter((pattern) => !named.includes(pattern))
        .map((pattern) => toShape(pattern, "")),
    ];
    const match = shapes.find((shape) => shape.test(file))?.exec(file);
    const { locale, group } = match?.groups ?? {};
    if (match) {
      matched.files.push({
        file,
        locale: locale ? localeNamed(locale, aliases)! : defaultLocale.tag,
        prefix: group ? `${group.replaceAll("/", ".")}.` : "",
      });
    } else if (named[0]) {
      matched.unnamed.set(file, nameInPlaceOfLocale(file, named)!);
    }
  }
  return matched;
}
