// One locale's module: a function for each key of the default locale, with fallback applied.
import { remember } from "../base/cache";
import { languageOf, type Translation } from "../catalogue/state";
import { withIncluded } from "../check/includes/graph";
import { relativesOf } from "../locale/matching";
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

export class LocaleModule {
  readonly writer = new ModuleWriter();
  readonly #settings: Settings;
  readonly #sources: Sources;
  readonly #served: readonly Translation[];
  readonly #locale: string;
  readonly #otherLanguages: readonly string[];
  readonly #functions = new Map<ParsedSource, string>();

  constructor(sources: Sources, translation: Translation) {
    const { state } = translation;
    this.#settings = state.settings;
    this.#sources = sources;
    const all = [...state.translations.values()];
    this.#served = matchRequest(
      translation.locale.tag,
      all,
      state.defaultLocale,
      relativesOf,
    ).served;
    this.#locale = localeForNumbers(languageOf(translation), state.defaultLocale).tag;
    const languages = new Set(Array.from(state.translations.keys(), (tag) => tag.split("-")[0]!));
    languages.delete(translation.locale.tag.split("-")[0]!);
    this.#otherLanguages = [...languages];
  }

  #usual(language: string): string {
    const { writer } = this;
    const call = writer.call("callIn", literal(this.#locale), literal(language));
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
    return this.writer.share("elsewhere", literal([languages, groups]));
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
    return writer.lazy("tree", treeCode(source, shared));
  }

  #table(
    layers: readonly (readonly ParsedSource[])[],
    codeOf: (source: ParsedSource) => string,
  ): string {
    const rows = layers.map(
      (layer) =>
        `[${literal(layer[0]!.language)}, [${layer.map((each) => `[${literal(each.key)}, ${codeOf(each)}]`).join(", ")}]${layer[0]!.isBlank ? ", true" : ""}]`,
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
      const rules = writer.call("callRules", elsewhere, literal(this.#otherLanguages));
      kit.push(`findByKey: ${writer.use("findByI18nextKey")}`, `calls: ${rules}`);
    }
    const table = this.#table(layers, (source) => this.#tree(source));
    const [usual, members] = [this.#usual(this.#locale), `{ ${kit.join(", ")} }`];
    return writer.message(writer.call("treeMessage", literal(key), usual, members, table));
  }

  #message(key: string): string {
    const { writer } = this;
    const keys = this.#sources.keysFor(key);
    const hasForms = keys.length > 1 || keys[0] !== key;
    const layers = hasForms ? this.#layers(keys) : this.#reachable(key).map((source) => [source]);
    if (!layers.length) return writer.message(writer.call("brokenOriginal", literal(key)));
    if (!layers.flat().every((source) => fitsStraightCode(source, this.#settings))) {
      return this.#treeMessage(key);
    }
    if (hasForms) {
      const table = this.#table(layers, (source) => this.#function(source));
      return writer.message(writer.call("withForms", literal(key), table));
    }
    return layers
      .map(([source]) => this.#function(source!))
      .reduceRight((next, name) => writer.message(writer.call("orElse", name, next)));
  }

  export(key: string): void {
    this.writer.export(key, this.#message(key));
  }
}
