// Which files in a folder hold messages, and for which locale, where no pattern says.
import { relativesOf, toLanguageTag, type LanguageTag } from "../locale/matching";
import {
  kindOf,
  localeNamed,
  nameWithoutKind,
  splitName,
  type Aliases,
  type MessageFile,
} from "./names";

interface Candidate {
  readonly file: string;
  readonly locale: string;
  /** `cart` for `de/cart.json` and `cart.de.json`; empty for `de.json`. */
  readonly stem: string;
}

function looseFiles(
  paths: readonly string[],
  defaultLocale: string,
  aliases: Aliases,
): Candidate[] {
  const named = paths.map((file) => ({ file, ...splitName(file, aliases) }));
  const stems = new Set(named.flatMap(({ stem, locale }) => (locale ? [stem] : [])));
  return named.flatMap(({ file, stem, locale }) => {
    // A name that others add their locales to is the neutral file's, even where it spells a language.
    const whole = nameWithoutKind(file);
    const isNeutral = stems.has(whole) || (!locale && kindOf(file) === "resx");
    if (isNeutral) return [{ file, stem: whole, locale: defaultLocale }];
    return locale ? [{ file, stem, locale }] : [];
  });
}

function fileInFolder(file: string, aliases: Aliases): Candidate[] {
  const [top, ...folders] = file.split("/").slice(0, -1);
  const locale = localeNamed(top!, aliases);
  const named = splitName(file, aliases);
  const stem = named.locale === locale && named.stem ? named.stem : nameWithoutKind(file);
  return locale ? [{ file, locale, stem: [...folders, stem].join(".") }] : [];
}

const COPY = /^[ _.-]+(old|bak|backup|copy|orig|tmp|\(\d+\))\b/i;

/** Leaves out the files that would otherwise change every key: copies, and exports beside their originals. */
function withoutStrays(files: readonly Candidate[], defaultLocale: LanguageTag): Candidate[] {
  const [closest] = relativesOf(
    defaultLocale,
    files.map(({ locale }) => ({ locale: toLanguageTag(locale)! })),
  );
  const isExchanged = ({ file }: Candidate): boolean =>
    kindOf(file) === "xliff" || kindOf(file) === "arb";
  const siblingsOf = (one: Candidate): Candidate[] =>
    files.filter((other) => other.locale === one.locale && other !== one);
  const kept = files.filter((one) =>
    siblingsOf(one).every((other) => {
      const isCopy =
        one.stem.startsWith(other.stem) &&
        !!other.stem &&
        COPY.test(one.stem.slice(other.stem.length));
      return !isCopy && (!isExchanged(one) || isExchanged(other));
    }),
  );
  const [only, another] = new Set(
    kept.flatMap(({ locale, stem }) => (locale === closest?.locale.tag ? [stem] : [])),
  );
  if (another !== undefined) return kept;
  return kept.filter(
    (one) => one.stem === only || !siblingsOf(one).some(({ stem }) => stem === only),
  );
}

/** `paths` are from the folder. */
export function guessFiles(
  paths: readonly string[],
  defaultLocale: LanguageTag,
  aliases: Aliases,
): MessageFile[] {
  const known = paths.filter(kindOf);
  const files = withoutStrays(
    [
      ...looseFiles(
        known.filter((path) => !path.includes("/")),
        defaultLocale.tag,
        aliases,
      ),
      ...known.filter((path) => path.includes("/")).flatMap((path) => fileInFolder(path, aliases)),
    ],
    defaultLocale,
  );
  // Where one locale has several files, all use prefixes, so that a half-translated locale still lines up.
  const hasPrefixes = files.some((one) =>
    files.some((other) => other.locale === one.locale && other.stem !== one.stem),
  );
  return files.map(({ file, locale, stem }) => ({
    file,
    locale,
    prefix: hasPrefixes && stem ? `${stem}.` : "",
  }));
}
