// One message for one reader, from the first translation that can give it.
import { BoundedCache, oncePer } from "../base/cache";
import {
  CatalogueError,
  FormatWithError,
  placeInFile,
  quote,
  TemplateSyntaxError,
  withPrefix,
} from "../base/errors";
import { factsOf } from "../base/facts";
import { checkLimit } from "../base/limits";
import { suggest } from "../base/suggest";
import { isParentOf, toLanguageTag, unsortedRelativesOf } from "../locale/matching";
import { toHeader } from "../locale/request";
import { sampleData } from "../render/include";
import { toProgram } from "../render/program";
import type { Includes, Program, Settings } from "../render/types";
import type { Fallback, FallbackChain } from "./fallback";
import { groupAt, type Group } from "./groups";
import { programOf } from "./programs";
import { holdsOriginals, isTranslated, parseRulesOf, type Translation } from "./state";

interface Failure {
  readonly translation: Translation;
  readonly key: string;
  readonly error: FormatWithError;
}

function nameOf({ translation, key }: Failure): string {
  return `Message ${quote(key)} of ${translation.locale.tag}: `;
}

function report(failure: Failure): void {
  const { translation, key, error } = failure;
  const { file, line } = translation.messages.origins.get(key) ?? {};
  const details = { file, line, locale: translation.locale.tag, key, cause: error };
  const message = nameOf(failure) + error.message;
  translation.state.report(new CatalogueError("broken-message", message, details));
}

function isOriginal({ translation: { state, locale } }: Failure): boolean {
  return holdsOriginals(state, locale);
}

/** The original's own error, which is most often the caller's, with the key added. Other errors are reported. */
function giveUp(failures: readonly Failure[]): never {
  const failure = failures.findLast(isOriginal) ?? failures.at(-1)!;
  const { error } = failure;
  const causeOf = (each: FormatWithError): string => each.code + factsOf(each).reason!;
  for (const other of failures) {
    if (causeOf(other.error) !== causeOf(error)) report(other);
  }
  if (factsOf(error).isNamed) throw error;
  const origin = failure.translation.messages.origins.get(failure.key) ?? {};
  throw withPrefix(error, placeInFile(origin) + nameOf(failure));
}

/** The key under which a translation has the message, which for i18next depends on the data. */
function keyIn(
  { translation, settings }: Fallback,
  key: string,
  data: unknown,
  has: typeof isTranslated,
): string | undefined {
  const findByKey = settings.syntax?.keys?.find;
  const find = (each: string): string | undefined => (has(translation, each) ? each : undefined);
  return findByKey && typeof key === "string"
    ? findByKey(key, data, settings.language!, find)
    : find(key);
}

/** An empty text in the default locale has nothing to fall back to, so it is the message. */
export function isMessage(translation: Translation, key: string): boolean {
  const isDefault = translation.locale.writing === translation.state.defaultLocale.writing;
  return isDefault ? translation.messages.texts.has(key) : isTranslated(translation, key);
}

function isServed({ fallbacks }: FallbackChain, key: string, data: unknown): boolean {
  return fallbacks.some((fallback) => keyIn(fallback, key, data, isMessage) !== undefined);
}

export function hasMessage(chain: FallbackChain, key: string): boolean {
  return sampleData(chain.state.settings).some((data) => isServed(chain, key, data));
}

/** In i18next's syntax, the first translation where the key is an object's or a list's. */
export function findGroup(
  { fallbacks }: FallbackChain,
  key: string,
  data: unknown,
): (Fallback & { readonly group: Group }) | undefined {
  for (const fallback of typeof key === "string" ? fallbacks : []) {
    const { translation, settings } = fallback;
    const group = settings.syntax?.keys?.find(key, data, settings.language!, (each) =>
      groupAt(translation.messages, each),
    );
    if (group) return { ...fallback, group };
  }
  return undefined;
}

export function missingMessage(chain: FallbackChain, key: string): string {
  const { state, locale, fallbacks } = chain;
  const text = state.onMissingMessage?.(key, locale);
  if (text !== undefined) return text;
  const name = String(key);
  const original = fallbacks.find(
    ({ translation }) => translation.locale.writing === state.defaultLocale.writing,
  );
  const keys = [...(original?.translation.messages.texts.keys() ?? [])].filter(
    (each) => each[0] === name[0],
  );
  const hint = hasMessage(chain, key)
    ? "; it has plural forms, so give count as a number"
    : findGroup(chain, key, undefined)
      ? "; it is a group, so name a member, or give returnObjects or joinArrays"
      : suggest(name, keys);
  throw new CatalogueError("missing-message", `No message ${quote(name)} for ${locale}${hint}`, {
    locale,
    key,
  });
}

export type Render<Result> = (program: Program, data: unknown, settings: Settings) => Result;

/** Once the original has refused the data, a regional sibling that happens to take it would hide the caller's error. */
function hidesError({ state, locale }: Translation, failures: readonly Failure[]): boolean {
  const isSibling =
    locale.writing === state.defaultLocale.writing && !isParentOf(locale, state.defaultLocale);
  return (
    isSibling &&
    failures.some((each) => !(each.error instanceof TemplateSyntaxError) && isOriginal(each))
  );
}

/** For a call with no data, `Press <Enter>` in a file of Angular's or Xcode's is the text that its tool meant. */
function writePlainUnit<Result>(
  { fallbacks }: FallbackChain,
  failures: readonly Failure[],
  data: unknown,
  render: Render<Result>,
): Result | undefined {
  const { translation, key } = failures[0]!;
  const plain = translation.messages.origins.get(key)?.plain;
  if (!plain || data !== undefined) return undefined;
  const { settings } = fallbacks.find((each) => each.translation === translation)!;
  const text = translation.messages.texts.get(key)!;
  return render(toProgram(text, { ...settings, ...plain.syntax }), data, settings);
}

/**
 * Tries each locale in turn. An error is reported if a later locale gives the message, and thrown if
 * none does. Undefined where no locale has the key.
 */
export function findMessage<Result>(
  chain: FallbackChain,
  wanted: string,
  data: unknown,
  render: Render<Result>,
  isIncluded: boolean,
): Result | string | undefined {
  let failures: Failure[] | undefined;
  for (const fallback of chain.fallbacks) {
    const { translation, settings } = fallback;
    const key = settings.syntax ? keyIn(fallback, wanted, data, isTranslated) : wanted;
    const program = key === undefined ? undefined : programOf(translation, key);
    if (!program || (failures && hidesError(translation, failures))) continue;
    let result: Result;
    try {
      if (program instanceof FormatWithError) throw program;
      result = render(program, data, settings);
    } catch (error) {
      if (!(error instanceof FormatWithError)) throw error;
      (failures ??= []).push({ translation, key: key!, error });
      // These are errors of the whole call, so it is the outermost message that falls back.
      if (isIncluded && (error.code === "limit-exceeded" || error.code === "circular-message")) {
        break;
      }
      continue;
    }
    failures?.forEach(report);
    return result;
  }
  if (failures) return writePlainUnit(chain, failures, data, render) ?? giveUp(failures);
  return isServed(chain, wanted, data) ? "" : undefined;
}

export function translate<Result>(
  chain: FallbackChain,
  key: string,
  data: unknown,
  render: Render<Result>,
): Result | string {
  return findMessage(chain, key, data, render, false) ?? missingMessage(chain, key);
}

/** By their text, which `add` may change. */
const joinedPrograms = /* @__PURE__ */ oncePer<Translation, BoundedCache<string, Program>>(
  () => new BoundedCache(100, 1e6),
);

/** A list's items as one message. As in i18next they are joined first, so a tag may span them. */
export function findJoined<Result>(
  chain: FallbackChain,
  wanted: string,
  data: unknown,
  render: Render<Result>,
  separator: string,
): Result | undefined {
  const found = findGroup(chain, wanted, data);
  if (!found?.group.isList) return undefined;
  const { translation, settings, group } = found;
  const texts = group.names.map((name) => translation.messages.texts.get(`${group.key}.${name}`));
  if (texts.includes(undefined)) return undefined;
  checkLimit(settings.limits, "template", separator.length * texts.length);
  const source = texts.join(separator);
  const known = joinedPrograms(translation);
  const name = `${group.key} ${source}`;
  const rules = parseRulesOf(translation, `${group.key}.0`);
  return render(known.get(name) ?? known.keep(name, toProgram(source, rules)), data, settings);
}

/** The chain for those of these names that are locales of the catalogue. With none, they are only data. */
export function chainIn(chain: FallbackChain, names: readonly string[]): FallbackChain {
  const known = names.filter((name) => {
    const tag = toLanguageTag(name);
    return tag && unsortedRelativesOf(tag, chain.state.translations.values()).length > 0;
  });
  return known.length ? chain.forReader(toHeader(known)) : chain;
}

/** The chain, with settings under which its messages can include each other. */
export function withIncludes(chain: FallbackChain): FallbackChain {
  const includes: Includes = {
    find(key, data, write, asked) {
      const own = asked?.locales.length ? chainIn(chain, asked.locales) : chain;
      const text = findMessage(own, key, data, write, true);
      const separator = text === undefined ? asked?.separator : undefined;
      return separator === undefined ? text : findJoined(own, key, data, write, separator);
    },
    onMissing: (key) => chain.state.onMissingMessage?.(key, chain.locale),
  };
  for (const { settings } of chain.fallbacks) Object.assign(settings, { includes });
  return chain;
}
