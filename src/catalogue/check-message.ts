// The checks on one message of a catalogue.
import { oncePer, remember } from "../base/cache";
import { FormatWithError } from "../base/errors";
import { createBudget } from "../base/limits";
import { diagnose, fromError, type Diagnostic } from "../check/diagnostic";
import { checkFullWidth } from "../check/full-width";
import { checkChains } from "../check/includes/chains";
import { checkArguments } from "../check/includes/check-included";
import { graphOf, includesOf, templateFinder, type Includable } from "../check/includes/find";
import { withIncluded, type IncludeGraph } from "../check/includes/graph";
import { parseMessage, tagNamesIn, withNames, type Parsed } from "../check/parsed";
import type { CheckContext } from "../check/rule";
import { startCheck } from "../check/start-check";
import { checkAgainst } from "../check/translation/against";
import { checkAlone } from "../check/walk";
import { findLocale } from "../locale/locale";
import { isMade, namedBy, passedByKey } from "../parse/uses";
import { checkOutdated } from "./check-outdated";
import { familiesIn, groupOfForm } from "./families";
import { KeyForms } from "./key-forms";
import { servingIn } from "./named-fallbacks";
import { isTranslated, parseRulesOf, type CatalogueState, type Translation } from "./state";

export type Originals = ReadonlyMap<string, Translation>;

/** How keys name plural forms, by CLDR's words or a grammar's. */
const FORM_SUFFIX = /_(zero|one|two|few|many|singular|dual|paucal|plural)$/i;

/** Parses each message of a catalogue once. */
export class MessageChecker {
  readonly #state: CatalogueState;
  readonly #originals: Originals;
  readonly #forms: KeyForms;
  readonly #parsed = new Map<Translation, Map<string, Parsed | FormatWithError>>();

  #passed: ReturnType<typeof passedByKey> | undefined;
  readonly #findTemplate: Includable["find"];
  readonly #contextFor: (translation: Translation) => CheckContext = oncePer((translation) =>
    this.#createContext(translation),
  );
  readonly #graphFor: (translation: Translation) => IncludeGraph = oncePer((translation) =>
    graphOf(this.#contextFor(translation)),
  );

  constructor(state: CatalogueState, originals: Originals) {
    this.#state = state;
    this.#findTemplate = templateFinder(state.settings, (text) =>
      parseMessage(text, state.settings, new Set()),
    );
    this.#originals = originals;
    this.#forms = new KeyForms(originals.keys(), state.settings);
  }

  #railsForms(key: string): readonly string[] | undefined {
    const group = groupOfForm(key);
    if (group === undefined) return undefined;
    const original = this.#originals.get(`${group}.other`) ?? this.#originals.get(group);
    const groups = original && familiesIn(original.messages).pluralGroups;
    // A language may need forms where the original has one text.
    return groups?.get(group) ?? (groups?.size && this.#originals.has(group) ? [group] : undefined);
  }

  /** The keys of the default locale that a key stands for, the closest first. */
  #originalKeys(key: string): string[] {
    const own = this.#originals.has(key) ? [key] : [];
    const forms = this.#railsForms(key) ?? this.#forms.formsOf(key);
    if (own.length || forms.length) {
      return [...new Set([...own, ...forms.filter((each) => /[_.]other$/.test(each)), ...forms])];
    }
    // A language may need a context, or a form of its own, that the original does not.
    const base = key.replace(FORM_SUFFIX, "");
    const inContext = this.#forms.formsOf(this.#forms.baseOf(key).replace(/_[^_.]+$/, ""));
    return [...new Set([base, `${base}_other`, ...inContext])].filter((each) =>
      this.#originals.has(each),
    );
  }

  #parse(translation: Translation, key: string): Parsed | FormatWithError {
    const known = remember(this.#parsed, translation, () => new Map());
    return remember(known, key, () => {
      const source = translation.messages.texts.get(key)!;
      const originals = this.#originalKeys(key).map((each) =>
        this.#originals.get(each)!.messages.texts.get(each)!,
      );
      const rules = parseRulesOf(translation, key);
      return parseMessage(source, rules, tagNamesIn(rules, source, ...originals));
    });
  }

  /** The message that a reader of `translation` gets for this key. */
  #find(translation: Translation, wanted: string): Parsed | FormatWithError | undefined {
    const state = this.#state;
    const spellings = state.settings.syntax?.keys?.spellingsOf(wanted) ?? [wanted];
    for (const key of spellings.flatMap((each) => [each, ...this.#forms.formsOf(each)])) {
      const own = servingIn(state)(translation.locale, state.translations.values()).find((each) =>
        isTranslated(each, key),
      );
      const found = own ?? this.#originals.get(key);
      if (found) return this.#parse(found, key);
    }
    return this.#findTemplate(wanted);
  }

  #createContext(translation: Translation): CheckContext {
    const found = new Map<string, Parsed | FormatWithError | undefined>();
    return {
      settings: this.#state.settings,
      language: findLocale(translation.locale.tag),
      find: (key) => remember(found, key, () => this.#find(translation, key)),
      keys: () => [...this.#originals.keys()],
    };
  }

  /** All that a message includes, at any depth. */
  #included(translation: Translation, parsed: Parsed): Parsed[] {
    const context = this.#contextFor(translation);
    const includedBy = (each: Parsed): Parsed[] =>
      includesOf(each, context).flatMap(({ key }) => {
        const next = context.find(key)!;
        return next instanceof FormatWithError ? [] : next;
      });
    return withIncluded([parsed], includedBy, this.#state.settings.limits).slice(1);
  }

  /** Under `fields`, a name that some original passes to a message is no unknown field there. */
  *#checkByItself(key: string, parsed: Parsed, context: CheckContext): Generator<Diagnostic> {
    const { settings } = context;
    if (!settings.fields) {
      yield* checkAlone(startCheck(parsed, context));
      return;
    }
    this.#passed ??= passedByKey(
      [...this.#originals].flatMap(([each, original]) => {
        const found = this.#parse(original, each);
        return found instanceof FormatWithError ? [] : found.nodes;
      }),
    );
    const passed = this.#passed.get(key);
    const outside = passed && namedBy(passed);
    const own = outside ? withNames(parsed, outside) : parsed;
    const check = startCheck(own, { ...context, outside, spend: createBudget(settings.limits) });
    // What is read of those names is judged at each include.
    const isOfName = (offset?: number): boolean =>
      own.uses.some(({ node, path }) => node.start === offset && path && isMade(path));
    for (const found of checkAlone(check)) {
      if (!(outside && found.id === "not-a-field" && isOfName(found.offset))) yield found;
    }
    if (!outside) yield* checkArguments(check);
  }

  *check(translation: Translation, key: string): Generator<Diagnostic> {
    const state = this.#state;
    const keys = this.#originalKeys(key);
    const parsed = this.#parse(translation, key);
    if (!keys.length) {
      yield diagnose("key-not-in-original", { language: state.defaultLocale.tag });
    }
    yield* checkFullWidth(translation.messages.texts.get(key)!, parseRulesOf(translation, key));
    if (parsed instanceof FormatWithError) {
      yield fromError("syntax", parsed);
      return;
    }
    const context = this.#contextFor(translation);
    yield* this.#checkByItself(key, parsed, context);
    yield* checkChains(parsed, context, this.#graphFor(translation));
    const source = keys.length ? this.#originals.get(keys[0]!) : undefined;
    if (!source || source === translation) return;
    yield* checkOutdated(translation, source, key);
    const [original, ...others] = keys.map((each) => this.#parse(this.#originals.get(each)!, each));
    if (original instanceof FormatWithError) return;
    const related = [
      ...others.filter((each): each is Parsed => !(each instanceof FormatWithError)),
      ...this.#included(source, original!),
    ];
    const isRails = !!this.#railsForms(key);
    const category = isRails ? key.split(".").at(-1) : this.#forms.split(key)?.category;
    // A form for one number may spell it out.
    const optional = category && /zero|one|two/.test(category) ? ["count"] : [];
    const given = isRails || keys.some((each) => this.#forms.split(each)) ? ["count"] : [];
    yield* checkAgainst(
      parsed,
      this.#included(translation, parsed),
      { parsed: original!, related, optional, given },
      state.settings,
    );
  }
}
