// A catalogue's options and messages, as the translators, the checks and the generators see them.
import { BoundedCache } from "../base/cache";
import { CatalogueError, invalidOption, quote, type FormatWithError } from "../base/errors";
import { expectBoolean, expectFunction, expectObject } from "../base/expect";
import { withinNesting } from "../base/limits";
import { isParentOf, relativesOf, toLanguageTag, type LanguageTag } from "../locale/matching";
import type { CatalogueOptions, Widened } from "../options/options";
import { toSettings } from "../options/to-settings";
import type { Node } from "../parse/nodes";
import { parseTemplate } from "../parse/parse";
import type { Program, Settings } from "../render/types";
import { toIcuStyles } from "./icu-formats";
import { MessageTable, type Duplicate } from "./message-table";
import { toTable } from "./messages";
import { PSEUDO_TAG, toPseudo } from "./pseudo";

export type Report = (error: CatalogueError) => void;

/** One locale's messages. */
export interface Translation {
  /** The catalogue that it belongs to. */
  readonly state: CatalogueState;
  readonly locale: LanguageTag;
  readonly messages: MessageTable;
  /** Messages used so far, compiled or refused. */
  readonly programs: Map<string, Program | FormatWithError>;
  /** Set on what the option `pseudo` makes. Its texts are the default locale's. */
  readonly isPseudo?: true;
}

export interface CatalogueState {
  readonly settings: Settings;
  readonly defaultLocale: LanguageTag;
  /** The option `fallbacks`, by tag. Each of its keys has a translation, if only an empty one. */
  readonly fallbacks: Map<string, readonly LanguageTag[]>;
  readonly keepEmpty: boolean;
  readonly pseudo: boolean;
  readonly hasOwnDelimiters: boolean;
  /** Whether the option `locale` fixes numbers and dates for every reader. */
  readonly hasOwnLocale: boolean;
  readonly report: Report;
  readonly onMissingMessage: CatalogueOptions["onMissingMessage"];
  readonly translations: Map<string, Translation>;
}

/** Warns once for each message. */
export function consoleReporter(): Report {
  const warned = new BoundedCache<string, true>(1e5, 1e7);
  return (error) => {
    const id =
      error.key === undefined ? error.message : `${error.code} ${error.locale} ${error.key}`;
    if (warned.has(id)) return;
    warned.keep(id, true);
    console.warn(`format-with: ${error.message}`);
  };
}

function addTable(state: CatalogueState, name: string, given: unknown): readonly Duplicate[] {
  const { translations } = state;
  const locale = typeof name === "string" ? toLanguageTag(name) : undefined;
  if (!locale) {
    throw new CatalogueError("invalid-messages", `${quote(String(name))} is no language tag`);
  }
  const added = toTable(given, locale.tag);
  const translation = translations.get(locale.tag);
  if (!translation || translation.isPseudo) {
    translations.set(locale.tag, { state, locale, messages: added, programs: new Map() });
    return added.duplicates;
  }
  const { texts, origins } = translation.messages;
  for (const [key, text] of added.texts) {
    const origin = added.origins.get(key);
    texts.set(key, text);
    translation.programs.delete(key);
    if (origin) origins.set(key, origin);
    else origins.delete(key);
  }
  return added.duplicates;
}

/** Makes the pseudo locale afresh, unless the catalogue has its own of that name. */
export function addPseudoLocale(state: CatalogueState): void {
  const { translations } = state;
  const known = translations.get(PSEUDO_TAG);
  if ((known && !known.isPseudo) || !closestOriginal(state)) return;
  const messages = new MessageTable();
  for (const [key, original] of originalKeys(state)) {
    messages.add(key, original.messages.texts.get(key)!, original.messages.origins.get(key));
  }
  const locale = toLanguageTag(PSEUDO_TAG)!;
  const fresh: Translation = { state, locale, messages, programs: new Map(), isPseudo: true };
  // Existing translators hold the known one.
  translations.set(PSEUDO_TAG, known ? Object.assign(known, fresh) : fresh);
}

/** Adds messages to a locale, replacing those with the same keys. On an error, nothing changes. */
export function addMessages(
  state: CatalogueState,
  name: string,
  given: unknown,
): readonly Duplicate[] {
  const duplicates = addTable(state, name, given);
  if (state.pseudo) addPseudoLocale(state);
  return duplicates;
}

/** The language that a translation's plural rules, numbers and dates follow. */
export function languageOf({ state, locale, isPseudo }: Translation): LanguageTag {
  return isPseudo ? state.defaultLocale : locale;
}

export function expectLanguageTag(value: unknown, name: string): LanguageTag {
  const tag = typeof value === "string" ? toLanguageTag(value) : undefined;
  return tag ?? invalidOption(name, "a language tag");
}

/** A locale that has fallbacks is one of the catalogue's, so that `compile` gives it a module. */
function addFallbacks(state: CatalogueState, given: object): void {
  for (const [name, others] of Object.entries(expectObject(given, "fallbacks"))) {
    const option = `fallbacks.${name}`;
    const locale =
      toLanguageTag(name) ?? invalidOption("fallbacks", `by language tag, not ${quote(name)}`);
    if (!Array.isArray(others)) invalidOption(option, "a list of language tags");
    if (!state.translations.has(locale.tag)) addTable(state, locale.tag, {});
    if (holdsOriginals(state, locale)) {
      invalidOption(option, "left out, since the default locale comes last");
    }
    state.fallbacks.set(
      locale.tag,
      others.map((each) => expectLanguageTag(each, option)),
    );
  }
}

export function createState(options: Widened<CatalogueOptions>, base: Settings): CatalogueState {
  const {
    defaultLocale,
    messages,
    fallbacks = {},
    formats,
    keepEmpty = false,
    pseudo = false,
    onError = consoleReporter(),
    onMissingMessage = (): undefined => undefined,
    ...rest
  } = expectObject(options, "options");
  const settings = toSettings(rest, base);
  const state: CatalogueState = {
    fallbacks: new Map(),
    defaultLocale: expectLanguageTag(defaultLocale, "defaultLocale"),
    keepEmpty: expectBoolean(keepEmpty, "keepEmpty"),
    pseudo: expectBoolean(pseudo, "pseudo"),
    report: expectFunction(onError, "onError"),
    onMissingMessage: expectFunction(onMissingMessage, "onMissingMessage"),
    settings: formats === undefined ? settings : { ...settings, icuStyles: toIcuStyles(formats) },
    hasOwnDelimiters: !!(rest.delimiters ?? rest.syntax),
    hasOwnLocale: !!rest.locale,
    translations: new Map(),
  };
  for (const [locale, group] of Object.entries(expectObject(messages, "messages"))) {
    addTable(state, locale, group);
  }
  addFallbacks(state, fallbacks);
  if (pseudo) addPseudoLocale(state);
  return state;
}

/** The translations that stand for the default locale, closest first. */
export function defaultTranslations(state: CatalogueState): Translation[] {
  const { defaultLocale, translations } = state;
  const found = relativesOf(defaultLocale, translations.values());
  if (found.length) return found;
  const known = [...translations.keys()].join(", ") || "none";
  const message = `There are no messages for the default locale ${defaultLocale.tag}; found: ${known}`;
  throw new CatalogueError("invalid-messages", message, { locale: defaultLocale.tag });
}

/** The translation that is closest to the default locale, where there is one. */
export function closestOriginal(state: CatalogueState): Translation | undefined {
  return relativesOf(state.defaultLocale, state.translations.values())[0];
}

/** Whether a locale holds the original messages: the closest to the default, or a parent of it. */
export function holdsOriginals(state: CatalogueState, locale: LanguageTag): boolean {
  return (
    locale.tag === closestOriginal(state)?.locale.tag || isParentOf(locale, state.defaultLocale)
  );
}

/** The default locale's keys, each with the closest translation that has it. */
export function originalKeys(state: CatalogueState): Map<string, Translation> {
  const translations = defaultTranslations(state);
  const keys = new Map<string, Translation>();
  for (const translation of translations.filter((each, index) => !index || !each.locale.region)) {
    for (const key of translation.messages.texts.keys()) {
      if (!keys.get(key)?.messages.texts.get(key)) keys.set(key, translation);
    }
  }
  return keys;
}

export function isTranslated({ state, messages }: Translation, key: string): boolean {
  return state.keepEmpty ? messages.texts.has(key) : !!messages.texts.get(key);
}

export function parseRulesOf({ state, messages }: Translation, key: string): Settings {
  const { settings, hasOwnDelimiters } = state;
  const origin = messages.origins.get(key);
  if (origin?.syntax) return { ...settings, ...origin.syntax };
  const rules = settings.syntax
    ? { ...settings, messageKey: key, keyPrefix: origin?.prefix }
    : !hasOwnDelimiters && origin?.usesBraces
      ? { ...settings, open: "{", close: "}" }
      : settings;
  const isPlain = origin?.plain?.isMeant(messages.texts.get(key)!, rules);
  return isPlain ? { ...settings, ...origin!.plain!.syntax } : rules;
}

/** Throws for a message that does not parse. */
export function nodesOf(translation: Translation, key: string, rules: Settings): Node[] {
  const nodes = parseTemplate(translation.messages.texts.get(key)!, rules);
  return translation.isPseudo ? withinNesting(() => toPseudo(nodes)) : nodes;
}
