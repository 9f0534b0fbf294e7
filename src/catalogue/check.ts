// Every mistake in a catalogue that shows without data.
import { quote } from "../base/errors";
import { diagnose, severityOf, toProblem, type Diagnostic } from "../check/diagnostic";
import { formOfMillions, MILLION, missingForms, otherCountOf } from "../check/plural-counts";
import { MOST_PROBLEMS, type Problem } from "../check/problem";
import { findLocale } from "../locale/locale";
import { isParentOf, relativesOf, type LanguageTag } from "../locale/matching";
import { CATEGORIES } from "../parse/nodes";
import { adviseSyntax, isUnread, type Advice } from "./advise-syntax";
import { MessageChecker } from "./check-message";
import { familiesIn, groupOfForm } from "./families";
import { KeyForms } from "./key-forms";
import { describeDuplicate } from "./message-table";
import { fallbacksOf, requireFallbacksServed } from "./named-fallbacks";
import {
  defaultTranslations,
  holdsOriginals,
  isTranslated,
  originalKeys,
  parseRulesOf,
  type CatalogueState,
  type Translation,
} from "./state";

// After this many, a message with errors has made its point.
const MOST_PER_MESSAGE = 20;

function isRepeat({ messages }: Translation, key: string): boolean {
  return messages.origins.get(key)?.standing === "repeat";
}

/** A stray file may be used by nobody. In our syntax outside angle brackets, a tag is text to all but `rich`. */
function isHarmless({ code }: Diagnostic, translation: Translation, key: string): boolean {
  if (translation.messages.origins.get(key)?.standing === "stray") return true;
  const { syntax, open } = parseRulesOf(translation, key);
  return (code === "unknown-tag" || code === "unbalanced-tag") && !syntax && open !== "<";
}

function* checkMessages(translation: Translation, checker: MessageChecker): Generator<Problem> {
  const { tag } = translation.locale;
  const { duplicates, texts, origins } = translation.messages;
  for (const duplicate of duplicates) {
    const found = diagnose("error", {
      code: "duplicate-key",
      reason: describeDuplicate(duplicate),
    });
    yield toProblem(found, tag, duplicate.key, duplicate.origin);
  }
  for (const [key, source] of texts) {
    if (!isTranslated(translation, key) || isRepeat(translation, key)) continue;
    let count = 0;
    for (const found of checker.check(translation, key)) {
      if (count >= MOST_PROBLEMS && severityOf(found) === "warning") continue;
      const problem = toProblem(found, tag, key, origins.get(key), source);
      if (isHarmless(found, translation, key)) problem.severity = "warning";
      yield problem;
      if (++count >= MOST_PER_MESSAGE && severityOf(found) === "error") break;
    }
  }
}

const COUNT = /\bcount\b/;

/** For a message whose plural forms are keys of their own. */
function* checkKeyForms(translation: Translation, originals: KeyForms): Generator<Problem> {
  const { state } = translation;
  const { texts, origins } = translation.messages;
  const { tag } = translation.locale;
  const language = findLocale(tag);
  const problemAt = (key: string, found: Diagnostic): Problem =>
    toProblem(found, tag, key, origins.get(key));
  const parents = [...state.translations.values()].filter(({ locale }) =>
    isParentOf(locale, translation.locale),
  );
  const own = new KeyForms(
    [...texts.keys()].filter((key) => isTranslated(translation, key)),
    state.settings,
  );
  for (const key of language ? texts.keys() : []) {
    const form = own.split(key);
    if (!form || own.formsOf(key)[0] !== key || isRepeat(translation, key)) continue;
    const has = (each: string): boolean => parents.some((parent) => isTranslated(parent, each));
    // A lone key such as `step_one` is no plural, and the bare key serves any count.
    if (originals.formsOf(key).length < 2 || has(form.base)) continue;
    const prefix = `${form.base}${form.isOrdinal ? "_ordinal" : ""}_`;
    const labels = new Set(
      CATEGORIES.filter((category) => has(prefix + category) || has(`${form.base}_${category}`)),
    );
    if (has(`${form.base}_zero`)) labels.add("=0");
    const missing = missingForms(labels, form.isOrdinal ? "ordinal" : "cardinal", language!);
    if (missing.length) {
      const keys = missing.map((category) => quote(prefix + category)).join(", ");
      yield problemAt(key, diagnose("missing-keys", { language: tag, keys }));
    }
    // A plural inside a message would take `other`, but a key that is absent falls back.
    const isForeign = translation.locale.writing !== state.defaultLocale.writing;
    const large = isForeign && !form.isOrdinal && formOfMillions(language!);
    if (large && !labels.has(large)) {
      const params = { language: tag, count: MILLION, original: state.defaultLocale.tag };
      yield problemAt(
        key,
        diagnose("missing-key-for-millions", { ...params, key: prefix + large }),
      );
    }
    const spelt = `${prefix}one`;
    const [one = "", other = ""] = [texts.get(spelt), texts.get(`${prefix}other`)];
    const lacksCount = one && !form.isOrdinal && !COUNT.test(one) && COUNT.test(other);
    const count = lacksCount ? otherCountOf("one", one, labels, language!) : undefined;
    if (count !== undefined) {
      yield problemAt(spelt, diagnose("key-hides-count", { language: tag, count }));
    }
  }
}

/** The originals that have a text, one key for each message. */
export function translatableKeys(state: CatalogueState): string[] {
  const originals = [...originalKeys(state)].flatMap(([key, translation]) =>
    translation.messages.texts.get(key) && !isRepeat(translation, key) ? [key] : [],
  );
  const forms = new KeyForms(originals, state.settings);
  return originals.filter((key) => (forms.formsOf(key)[0] ?? key) === key);
}

/** The translations whose texts count as this locale's: its own, its parents', and those of the fallbacks that are named for it, but for the original. */
export function coveringOf(state: CatalogueState, wanted: LanguageTag): Translation[] {
  const all = [...state.translations.values()];
  const own = relativesOf(wanted, all).filter(
    ({ locale }) => isParentOf(locale, wanted) || locale.tag === state.defaultLocale.tag,
  );
  const named = fallbacksOf(state, wanted).flatMap((each) => relativesOf(each, all));
  return [...own, ...named.filter(({ locale }) => !holdsOriginals(state, locale))];
}

function* findUntranslated(translation: Translation, keys: readonly string[]): Generator<Problem> {
  const { tag } = translation.locale;
  const [{ state }, { origins }] = [translation, translation.messages];
  const covering = coveringOf(state, translation.locale);
  const forms = new KeyForms([], state.settings);
  const translated = new Set(
    covering.flatMap((each) =>
      [...each.messages.texts.keys()].flatMap((key) =>
        isTranslated(each, key) ? [forms.baseOf(key)] : [],
      ),
    ),
  );
  const { pluralGroups } = familiesIn(defaultTranslations(state)[0]!.messages);
  const files = new Set(Array.from(origins.values(), ({ file }) => file));
  const onlyFile = files.size === 1 ? { file: [...files][0] } : undefined;
  const found = diagnose("untranslated", { language: tag });
  for (const key of keys) {
    // Of Rails' forms, a language may need only `other`.
    const group = groupOfForm(key);
    const hasOther =
      group !== undefined && pluralGroups.has(group) && translated.has(`${group}.other`);
    if (hasOther || translated.has(forms.baseOf(key))) continue;
    yield toProblem(found, tag, key, origins.get(key) ?? onlyFile);
  }
}

function adviceProblem(
  state: CatalogueState,
  { translation, key, code, message }: Advice,
): Problem {
  const found = diagnose("error", { code, reason: message });
  if (code === "wrong-delimiters") return toProblem(found, state.defaultLocale.tag, "");
  return toProblem(found, translation.locale.tag, key, translation.messages.origins.get(key));
}

export function checkState(state: CatalogueState): Problem[] {
  const originals = originalKeys(state);
  requireFallbacksServed(state);
  const checker = new MessageChecker(state, originals);
  const forms = new KeyForms(originals.keys(), state.settings);
  const keys = translatableKeys(state);
  const written = isUnread(state)
    ? []
    : [...state.translations.values()].filter(({ isPseudo }) => !isPseudo);
  return [
    ...adviseSyntax(state).map((advice) => adviceProblem(state, advice)),
    ...written.flatMap((translation) => [
      ...checkMessages(translation, checker),
      ...checkKeyForms(translation, forms),
      ...findUntranslated(translation, keys),
    ]),
  ];
}
