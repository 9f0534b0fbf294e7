// The checks on one message of a catalogue.
import { checkAgainst } from "../check/check-against";
import { checkAlone, checkFullWidth } from "../check/check-alone";
import { parseMessage, tagNamesIn, type Parsed } from "../check/parsed";
import { toFinding, type Finding } from "../check/problem";
import { FormatWithError } from "../errors";
import { findLocale } from "../locale/locale";
import { relativesOf } from "../locale/matching";
import { hasOwn } from "../resolve/kinds";
import { includedKey } from "../syntax/nodes";
import { isTranslated, syntaxOf, type CatalogueState, type Translation } from "./state";

export type Originals = ReadonlyMap<string, Translation>;

/** Parses each message of a catalogue once. */
export class MessageChecker {
  readonly #state: CatalogueState;
  readonly #originals: Originals;
  readonly #parsed = new Map<Translation, Map<string, Parsed | FormatWithError>>();

  constructor(state: CatalogueState, originals: Originals) {
    this.#state = state;
    this.#originals = originals;
  }

  #parse(translation: Translation, key: string): Parsed | FormatWithError {
    const known = this.#parsed.get(translation) ?? new Map<string, Parsed | FormatWithError>();
    this.#parsed.set(translation, known);
    if (!known.has(key)) {
      const source = translation.messages.texts.get(key)!;
      const tagNames = tagNamesIn(source, this.#originals.get(key)?.messages.texts.get(key) ?? "");
      known.set(key, parseMessage(source, syntaxOf(this.#state, translation, key), tagNames));
    }
    return known.get(key)!;
  }

  /** The message that a reader of `translation` gets for this key. */
  #find(translation: Translation, key: string): Parsed | FormatWithError | undefined {
    const state = this.#state;
    const own = relativesOf(translation.locale, state.translations.values()).find((each) =>
      isTranslated(state, each, key),
    );
    const found = own ?? this.#originals.get(key);
    if (found) return this.#parse(found, key);
    const { templates = {} } = state.settings;
    return hasOwn(templates, key)
      ? parseMessage(templates[key]!, state.settings, new Set())
      : undefined;
  }

  /** All that a message includes, at any depth. */
  #included(translation: Translation, parsed: Parsed): Parsed[] {
    const found = new Map([["", parsed]]);
    for (const { uses } of found.values()) {
      for (const key of uses.flatMap(({ node }) => includedKey(node) ?? [])) {
        const next = found.has(key) ? undefined : this.#find(translation, key);
        if (next && !(next instanceof FormatWithError)) found.set(key, next);
      }
    }
    return [...found.values()].slice(1);
  }

  *check(translation: Translation, key: string): Generator<Finding> {
    const state = this.#state;
    const { settings } = state;
    const source = this.#originals.get(key);
    const parsed = this.#parse(translation, key);
    if (!source)
      {yield { code: "unused-key", message: `${state.defaultLocale.tag} has no such key` };}
    yield* checkFullWidth(translation.messages.texts.get(key)!, syntaxOf(state, translation, key));
    if (parsed instanceof FormatWithError) {
      yield toFinding("syntax", parsed);
      return;
    }
    yield* checkAlone(parsed, {
      settings,
      language: findLocale(translation.locale.tag),
      find: (each) => this.#find(translation, each),
      keys: () => [...this.#originals.keys()],
    });
    const original = source && source !== translation ? this.#parse(source, key) : undefined;
    if (!original || original instanceof FormatWithError) return;
    const related = this.#included(source!, original);
    yield* checkAgainst(
      parsed,
      this.#included(translation, parsed),
      { parsed: original, related, optional: [] },
      settings,
    );
  }
}
