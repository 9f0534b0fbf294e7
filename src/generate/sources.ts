// A catalogue's messages as the generator sees them: parsed once, and found by key.
import { remember } from "../base/cache";
import { attempt, FormatWithError } from "../base/errors";
import { addedTagsOf } from "../catalogue/added-tags";
import {
  isTranslated,
  languageOf,
  nodesOf,
  parseRulesOf,
  type CatalogueState,
  type Translation,
} from "../catalogue/state";
import { isMessage } from "../catalogue/translate";
import { localeForWords } from "../locale/request";
import { isCounted } from "../parse/blocks";
import { includedKey, placeholdersIn, type Node, type PlaceholderNode } from "../parse/nodes";
import { closedTagNames, isAngled, VOID_TAGS } from "../parse/tag-shape";
import { isTagNode, markTags } from "../parse/tags";
import { spellingsOf, splitPluralKey } from "../syntaxes/i18next/keys";
import type { Source } from "./message-code";

export interface ParsedSource extends Source {
  /** With a node for each tag. */
  readonly tagged: readonly Node[];
  /** An empty original, which is the message only where no locale has a text. */
  readonly isBlank: boolean;
  /** What it may ask of the data, and what it always asks: each path with its format. */
  readonly demands: readonly string[];
  readonly sureDemands: readonly string[];
}

function demandsOf(nodes: readonly Node[], isDeep: boolean): string[] {
  // After a `let`, a path may be a name, and asks nothing that another text's path does.
  const named = nodes.findIndex((node) => node.type !== "text" && node.name);
  if (named >= 0) return isDeep ? ["@let"] : demandsOf(nodes.slice(0, named), false);
  return nodes.flatMap((node) => {
    if (node.type === "text") return [];
    if (isTagNode(node)) return `<${node.tag.name}>`;
    const { path, block, format } = node;
    const own = isCounted(block) ? `${path} count ${block!.argument}` : `${path} ${format}`;
    // A plural that took its number can also print it.
    const isEcho = (each: Node): boolean =>
      isCounted(block) && each.type === "placeholder" && each.path === "." && !each.format;
    const inside = isDeep ? (block?.branches ?? []).flatMap((branch) => branch.nodes) : [];
    const deeper = demandsOf(
      inside.filter((each) => !isEcho(each)),
      true,
    );
    return [own, ...deeper.map((each) => (each[0] === "." ? path + each : each))];
  });
}

/** A bare `<input>` is more likely a value. */
function isVoidTagIn(text: string, name: string): boolean {
  return VOID_TAGS.includes(name) && text.includes(name === "input" ? "<input " : `<${name}`);
}

export class Sources {
  readonly #state: CatalogueState;
  readonly #parsed = new Map<Translation, Map<string, ParsedSource | undefined>>();
  /** For i18next, the keys that are forms or contexts of each shorter key. */
  readonly #forms = new Map<string, Set<string>>();
  readonly #keys = new Set<string>();
  #groups: Map<string, Set<string>> | undefined;

  constructor(state: CatalogueState) {
    this.#state = state;
    for (const { messages } of state.translations.values()) {
      for (const key of messages.texts.keys()) this.#keys.add(key);
    }
    for (const key of this.hasForms ? this.#keys : []) {
      for (const { index } of key.matchAll(/_/g)) {
        const base = key.slice(0, index);
        this.#forms.set(base, (this.#forms.get(base) ?? new Set<string>()).add(key));
      }
    }
  }

  get hasForms(): boolean {
    return !!this.#state.settings.syntax?.keys;
  }

  /** The keys that a call for `key` may end at. */
  keysFor(key: string): string[] {
    const spellings = this.hasForms ? spellingsOf(key) : [key];
    return spellings.flatMap((each) => [
      ...(this.#keys.has(each) ? [each] : []),
      ...(this.#forms.get(each) ?? []),
    ]);
  }

  /** For i18next, the groups in which `ns` would find this key, or the message that it is a form of. */
  groupsWith(key: string): string[] {
    const base = (splitPluralKey(key)?.base ?? key).replace(/^translation\./, "");
    return [...((this.#groups ??= this.#findGroups()).get(base) ?? [])].filter(
      (group) => !key.startsWith(`${group}.`),
    );
  }

  #findGroups(): Map<string, Set<string>> {
    const groups = new Map<string, Set<string>>();
    for (const key of this.#keys) {
      const base = splitPluralKey(key)?.base ?? key;
      for (const { index } of base.matchAll(/\./g)) {
        const rest = base.slice(index + 1);
        groups.set(rest, (groups.get(rest) ?? new Set<string>()).add(base.slice(0, index)));
      }
    }
    return groups;
  }

  /** The keys that a message may include. A key that the data spells may be any that starts alike. */
  includedBy({ nodes }: Source): string[] {
    return placeholdersIn(nodes).flatMap((node: PlaceholderNode) => {
      const key = includedKey(node);
      if (!node.nesting) return key === undefined ? [] : this.keysFor(key);
      const { key: pieces, prefixes, data } = node.nesting;
      if (!data.ns && pieces.every(({ type }) => type === "text")) {
        return prefixes.flatMap((prefix) => this.keysFor(prefix + key));
      }
      const start =
        pieces[0]?.type === "text" && !data.ns ? pieces[0].text.trim().replace(/.*:/, "") : "";
      return [...this.#keys].filter((each) => each.includes(start));
    });
  }

  /** Undefined where the locale has no text for the key, or one that does not parse. */
  get(translation: Translation, key: string): ParsedSource | undefined {
    const known = remember(this.#parsed, translation, () => new Map());
    return remember(known, key, () => this.#parse(translation, key));
  }

  /** Lets go of a translation that only its own module needs. */
  forget(translation: Translation): void {
    this.#parsed.delete(translation);
  }

  #parse(translation: Translation, key: string): ParsedSource | undefined {
    const isBlank = !isTranslated(translation, key);
    if (isBlank && !isMessage(translation, key)) return undefined;
    const text = translation.messages.texts.get(key)!;
    const rules = parseRulesOf(translation, key);
    const nodes = attempt(() => nodesOf(translation, key, rules));
    if (nodes instanceof FormatWithError) return undefined;
    // Between angle brackets any placeholder looks like a tag, so there only the closed ones count, and HTML's that need no closing.
    const names = text.includes("/") ? closedTagNames(text) : undefined;
    const isTag = (name: string): boolean =>
      !isAngled(rules) || !!names?.has(name) || isVoidTagIn(text, name);
    const mayHaveTags = names || !isAngled(rules) || VOID_TAGS.some(isTag);
    const tagged = text.includes("<") && mayHaveTags ? markTags(nodes, text, rules, isTag) : nodes;
    const asked = isAngled(rules) ? tagged : nodes;
    const language = localeForWords(languageOf(translation), this.#state.defaultLocale).tag;
    return {
      key,
      text,
      nodes,
      rules,
      language,
      tagged,
      isBlank,
      addedTags: rules.syntax && addedTagsOf(translation, key),
      demands: demandsOf(asked, true),
      sureDemands: demandsOf(asked, false),
    };
  }
}
