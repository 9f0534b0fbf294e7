// One message for one reader, from the first translation that can give it.
import { CatalogueError, FormatWithError, quote, withPrefix } from "../errors";
import type { Settings } from "../options/settings";
import type { Program } from "../render/compiled";
import { isNamedAlready, type IncludingSettings } from "../render/logic/include";
import { suggest } from "../suggest";
import type { FallbackChain } from "./fallback";
import { isTranslated, programOf, type CatalogueState, type Translation } from "./state";

interface Failure {
  readonly translation: Translation;
  readonly key: string;
  readonly error: FormatWithError;
}

function brokenMessage({ translation: { locale, messages }, key, error }: Failure): CatalogueError {
  const { file, line } = messages.origins.get(key) ?? {};
  const message = `Message ${quote(key)} of ${locale.tag}: ${error.message}`;
  const details = { file, line, locale: locale.tag, key, cause: error };
  return new CatalogueError("broken-message", message, details);
}

/** The last locale's own error, which is most often the caller's, with the key added. */
function withKey(failure: Failure): FormatWithError {
  const { error } = failure;
  return isNamedAlready(error)
    ? error
    : withPrefix(error, brokenMessage(failure).message.slice(0, -error.message.length));
}

export function hasMessage(
  state: CatalogueState,
  { fallbacks }: FallbackChain,
  key: string,
): boolean {
  // An empty text in the default locale has nothing to fall back to, so it is the message.
  return fallbacks.some(({ translation }) =>
    translation.locale.writing === state.defaultLocale.writing
      ? translation.messages.texts.has(key)
      : isTranslated(state, translation, key),
  );
}

function missingMessage(state: CatalogueState, chain: FallbackChain, key: string): string {
  if (hasMessage(state, chain, key)) return "";
  const { locale, fallbacks } = chain;
  const text = state.onMissingMessage?.(key, locale);
  if (text !== undefined) return text;
  const name = String(key);
  const keys = [...(fallbacks.at(-1)?.translation.messages.texts.keys() ?? [])];
  const hint = suggest(
    name,
    keys.filter((each) => each[0] === name[0]),
  );
  throw new CatalogueError("missing-message", `No message ${quote(name)} for ${locale}${hint}`, {
    locale,
    key,
  });
}

type Render<Result> = (program: Program, data: unknown, settings: Settings) => Result;

/**
 * Tries each locale in turn. A fault is reported if a later locale has the key, and thrown if none
 * has. Undefined where no locale has a text for the key.
 */
function findMessage<Result>(
  state: CatalogueState,
  chain: FallbackChain,
  key: string,
  data: unknown,
  render: Render<Result>,
  isIncluded: boolean,
): Result | undefined {
  let failure: Failure | undefined;
  for (const { translation, settings } of chain.fallbacks) {
    const program = programOf(state, translation, key);
    if (!program) continue;
    if (failure) state.report(brokenMessage(failure));
    try {
      if (!(program instanceof FormatWithError)) return render(program, data, settings);
      failure = { translation, key, error: program };
    } catch (error) {
      if (!(error instanceof FormatWithError)) throw error;
      failure = { translation, key, error };
      // These are faults of the whole call, so it is the outermost message that falls back.
      if (isIncluded && (error.code === "limit-exceeded" || error.code === "circular-message"))
        {break;}
    }
  }
  if (failure) throw withKey(failure);
  return undefined;
}

export function translate<Result>(
  state: CatalogueState,
  chain: FallbackChain,
  key: string,
  data: unknown,
  render: Render<Result>,
): Result | string {
  return findMessage(state, chain, key, data, render, false) ?? missingMessage(state, chain, key);
}

/** The chain, with settings under which its messages can include each other. */
export function withIncludes(
  state: CatalogueState,
  { locale, fallbacks }: FallbackChain,
): FallbackChain {
  const include: IncludingSettings["include"] = (key, data, write) =>
    findMessage(state, chain, key, data, write, true) ??
    (hasMessage(state, chain, key) ? "" : undefined);
  const chain: FallbackChain = {
    locale,
    fallbacks: fallbacks.map(({ translation, settings }) => ({
      translation,
      settings: { ...settings, include },
    })),
  };
  return chain;
}
