// One locale's module: a function for each key of the default locale, with fallback applied.
import { remember } from "../base/cache";
import { servingIn } from "../catalogue/named-fallbacks";
import { languageOf, type Translation } from "../catalogue/state";
import { withIncluded } from "../check/includes/graph";
import { localeForNumbers, matchRequest } from "../locale/request";
import { placeholdersIn } from "../parse/nodes";
import { findUnbalanced } from "../parse/tags";
import type { Settings } from "../render/types";
import { kitFor } from "./kit";
import { messageCode, treeCode, type Source } from "./message-code";
import { literal, ModuleWriter } from "./module-writer";
import type { ParsedSource, Sources } from "./sources";
import { isSimple } from "./straight";
import { syntaxCodeOf } from "./syntax-code";

function fitsStraightCode({ tagged, rules }: ParsedSource, settings: Settings): boolean {
  return !settings.ignoreCase && isSimple(tagged, rules) && !findUnbalanced(tagged);
}

/** What holds for all the messages of one locale. */
export interface Audience {
  readonly settings: Settings;
  /** In the order to try them. */
  readonly served: readonly Translation[];
  /** The tag for numbers and dates. */
  readonly locale: string;
  readonly otherLanguages: readonly string[];
}

export function audienceOf(translation: Translation): Audience {
  const { state, locale } = translation;
  const { translations, defaultLocale, settings } = state;
  const languages = new Set(Array.from(translations.keys(), (tag) => tag.split("-")[0]!));
  languages.delete(locale.tag.split("-")[0]!);
  return {
    settings,
    served: matchRequest(locale.tag, [...translations.values()], defaultLocale, servingIn(state))
      .served,
    locale: localeForNumbers(languageOf(translation), defaultLocale).tag,
    otherLanguages: [...languages],
  };
}

export class LocaleModule {
  readonly #settings: Settings;
  readonly #sources: Sources;
  readonly #served: readonly Translation[];
  readonly #locale: string;
  readonly #otherLanguages: readonly string[];
  readonly #functions = new Map<ParsedSource, string>();

  constructor(
    sources: Sources,
    { served, locale, otherLanguages, settings }: Audience,
    readonly writer: ModuleWriter = new ModuleWriter(),
  ) {
    this.#settings = settings;
    this.#sources = sources;
    this.#served = served;
    this.#locale = locale;
    this.#otherLanguages = otherLanguages;
  }

  #usual(language: string): string {
    const { writer } = this;
    const call = writer.call("callIn", writer.varying(this.#locale), writer.varying(language));
    return writer.share(
      "usual",
      this.#settings.strict ? writer.call("strictCall", `/* @__PURE__ */ ${call}`) : call,
    );
  }

  /** As `Elsewhere` of the helpers. A name that the message prints is its data. */
  #elsewhere(key: string, sources: readonly Source[]): string {
    const paths = sources.flatMap(({ nodes }) => placeholdersIn(nodes)).map(({ path }) => path);
    const languages = paths.includes("lng") ? [] : this.#otherLanguages;
    const groups = paths.includes("ns") ? [] : this.#sources.groupsWith(key);
    return this.writer.share("elsewhere", this.writer.varying([languages, groups]));
  }

  #prelude(source: ParsedSource): string {
    if (!this.#sources.hasForms) return "";
    const read = this.writer.call("callData", "data", this.#elsewhere(source.key, [source]));
    return `\n  data = ${read};`;
  }

  #function(source: ParsedSource): string {
    const target = { writer: this.writer, settings: this.#settings };
    return remember(this.#functions, source, () => {
      const usual = this.#usual(source.language);
      return messageCode({ ...source, nodes: source.tagged }, usual, target, this.#prelude(source));
    });
  }

  /** Each locale's texts for these keys, for the locales that have any, and after them the blank ones. */
  #layers(keys: readonly string[]): ParsedSource[][] {
    const layers = this.#served.map((translation) =>
      keys.flatMap((key) => this.#sources.get(translation, key) ?? []),
    );
    return [false, true]
      .flatMap((blank) => layers.map((layer) => layer.filter(({ isBlank }) => isBlank === blank)))
      .filter(({ length }) => length);
  }

  /** Down to the first text that asks no more of the data than the last one does, and so needs no fallback. */
  #reachable(key: string): ParsedSource[] {
    const all = this.#layers([key])
      .flat()
      .filter(({ isBlank }, index) => !isBlank || !index);
    const last = all.at(-1)!;
    const isSafe = ({ demands, tagged, addedTags }: ParsedSource): boolean =>
      !addedTags &&
      demands.every((demand) => last.sureDemands.includes(demand) && demand[0] !== "@") &&
      !findUnbalanced(tagged);
    return all.slice(0, all.findIndex(isSafe) + 1 || all.length);
  }

  #tree(source: Source): string {
    const { writer } = this;
    const { rules } = source;
    const { open, close } = rules;
    const { bindings } = syntaxCodeOf(rules);
    const members = [`open: ${literal(open)}`, `close: ${literal(close)}`];
    if (bindings) members.push(`syntax: { bindings: ${writer.use(bindings)} }`);
    const shared = writer.share("rules", `{ ${members.join(", ")} }`);
    return writer.lazy("tree", treeCode(source, shared, writer));
  }

  #table(
    layers: readonly (readonly ParsedSource[])[],
    codeOf: (source: ParsedSource) => string,
  ): string {
    const { writer } = this;
    const rows = layers.map(
      (layer) =>
        `[${writer.varying(layer[0]!.language)}, [${layer.map((each) => `[${writer.varying(each.key)}, ${codeOf(each)}]`).join(", ")}]${layer[0]!.isBlank ? ", true" : ""}]`,
    );
    return `[${rows.join(", ")}]`;
  }

  #treeMessage(key: string): string {
    const { writer } = this;
    const { ignoreCase, limits } = this.#settings;
    const includedBy = (each: string): string[] =>
      this.#layers([each])
        .flat()
        .flatMap((source) => this.#sources.includedBy(source));
    const layers = this.#layers(withIncluded(this.#sources.keysFor(key), includedBy, limits));
    const placeholders = layers.flat().flatMap(({ nodes }) => placeholdersIn(nodes));
    const kit = [
      ...kitFor(placeholders, { settings: this.#settings, writer }),
      ...(ignoreCase ? ["ignoreCase: true"] : []),
    ];
    if (this.#sources.hasForms) {
      const elsewhere = this.#elsewhere(key, layers.flat());
      const rules = writer.call("callRules", elsewhere, writer.varying(this.#otherLanguages));
      kit.push(`findByKey: ${writer.use("findByI18nextKey")}`, `calls: ${rules}`);
    }
    const table = this.#table(layers, (source) => this.#tree(source));
    const [usual, members] = [this.#usual(this.#locale), `{ ${kit.join(", ")} }`];
    return writer.message(writer.call("treeMessage", writer.varying(key), usual, members, table));
  }

  /** Declares the message's function, and gives its name. */
  message(key: string): string {
    const { writer } = this;
    const keys = this.#sources.keysFor(key);
    const hasForms = keys.length > 1 || keys[0] !== key;
    const layers = hasForms ? this.#layers(keys) : this.#reachable(key).map((source) => [source]);
    if (!layers.length) return writer.message(writer.call("brokenOriginal", writer.varying(key)));
    if (!layers.flat().every((source) => fitsStraightCode(source, this.#settings))) {
      return this.#treeMessage(key);
    }
    if (hasForms) {
      const table = this.#table(layers, (source) => this.#function(source));
      return writer.message(writer.call("withForms", writer.varying(key), table));
    }
    return layers
      .map(([source]) => this.#function(source!))
      .reduceRight((next, name) => writer.message(writer.call("orElse", name, next)));
  }
}
