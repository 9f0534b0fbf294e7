// Which files in a folder hold messages, and for which locale, where no pattern says.
import { relativesOf, toLanguageTag, type LanguageTag } from "../locale/matching";
import { formatOf } from "./formats";
import {
  classNamesAsLocales,
  isExchanged,
  isFor,
  localeNamed,
  nameWithoutKind,
  splitName,
  type Aliases,
  type MessageFile,
  type Naming,
} from "./names";

interface Candidate {
  readonly file: string;
  readonly locale: string;
  /** `cart` for `de/cart.json` and `cart.de.json`; empty for `de.json`. */
  readonly stem: string;
}

function looseFiles(paths: readonly string[], { defaultLocale, aliases }: Naming): Candidate[] {
  const named = paths.map((file) => ({ file, ...splitName(file, aliases) }));
  const stems = new Set(named.flatMap(({ stem, locale }) => (locale ? [stem] : [])));
  return named.flatMap(({ file, stem, locale }) => {
    // A name that others add their locales to is the neutral file's, even where it spells a language.
    const whole = nameWithoutKind(file);
    const isNeutral = stems.has(whole) || (!locale && formatOf(file)?.isDotNet);
    if (isNeutral) return [{ file, stem: whole, locale: defaultLocale.tag }];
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
  const siblingsOf = (one: Candidate): Candidate[] =>
    files.filter((other) => other.locale === one.locale && other !== one);
  const kept = files.filter((one) =>
    siblingsOf(one).every((other) => {
      const isCopy =
        one.stem.startsWith(other.stem) &&
        !!other.stem &&
        COPY.test(one.stem.slice(other.stem.length));
      return !isCopy && (!isExchanged(one.file) || isExchanged(other.file));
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

function candidatesIn(paths: readonly string[], naming: Naming): Candidate[] {
  const loose = paths.filter((path) => !path.includes("/"));
  return [
    ...looseFiles(loose, naming),
    ...paths
      .filter((path) => path.includes("/"))
      .flatMap((path) => fileInFolder(path, naming.aliases)),
  ];
}

/** Where one locale has several files, all use prefixes, so that a half-translated locale still lines up. */
function needsPrefixes(files: readonly Candidate[]): boolean {
  return files.some((one) =>
    files.some((other) => other.locale === one.locale && other.stem !== one.stem),
  );
}

function toFiles(files: readonly Candidate[], hasPrefixes: boolean): MessageFile[] {
  return files.map(({ file, locale, stem }) => ({
    file,
    locale,
    prefix: hasPrefixes && stem ? `${stem}.` : "",
  }));
}

/** The likeliest meaning of the folder, in which a stray file changes no key. */
function firstReading(paths: readonly string[], naming: Naming): MessageFile[] {
  const files = withoutStrays(candidatesIn(paths, naming), naming.defaultLocale);
  return toFiles(files, needsPrefixes(files));
}

/** The folder with each file taken at its word, and no exports. `aliases` have the class names. */
function secondReading(paths: readonly string[], naming: Naming): MessageFile[] {
  const named = paths
    .filter((file) => !isExchanged(file))
    .map((file) => ({ file, ...splitName(file, naming.aliases) }));
  const looseResx = named.filter(({ file }) => formatOf(file)?.isDotNet && !file.includes("/"));
  // `Strings.Fil.resx` beside `Strings.resx` is Filipino, and a lone `Car.resx` is a class's.
  const ofClasses = looseResx.filter(
    (one) =>
      !!one.locale &&
      !localeNamed(one.spelling) &&
      !named.some((other) => other !== one && other.stem === one.stem),
  );
  const kept = named.filter((each) => !ofClasses.includes(each)).map(({ file }) => file);
  const files = candidatesIn(kept, naming);
  // Format version 1 took a `zh-CHS` file for one more of the default locale's.
  const hasOldChinese = looseResx.some(({ spelling }) => /^zh[-_]CH[ST]$/i.test(spelling));
  return toFiles(files, hasOldChinese || needsPrefixes(files));
}

/**
 * `paths` are from the folder. Programs call keys by the names of either reading, so what the second
 * adds is listed too. Neither reading may change: a new layout needs the option `files`.
 */
export function guessFiles(paths: readonly string[], naming: Naming): MessageFile[] {
  const known = paths.filter(formatOf);
  const { defaultLocale } = naming;
  const aliases = { ...classNamesAsLocales(known), ...naming.aliases };
  const first = firstReading(known, naming);
  const second = secondReading(known, { defaultLocale, aliases });
  if (!second.some((each) => isFor(each, defaultLocale))) return first;
  if (!first.some((each) => isFor(each, defaultLocale))) return second;
  const added = second.flatMap((one): MessageFile[] => {
    const twin = first.find(({ file, locale }) => file === one.file && locale === one.locale);
    return twin?.prefix === one.prefix ? [] : [{ ...one, standing: twin ? "repeat" : "stray" }];
  });
  const placeOf = ({ file }: MessageFile): number =>
    known.indexOf(file) + (file.includes("/") ? known.length : 0);
  return [...first, ...added].sort((a, b) => placeOf(a) - placeOf(b));
}
