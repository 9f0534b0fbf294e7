// Keys that are forms of one message, as i18next's `item_one` and `item_other` are.
import { groupBy } from "../base/group-by";
import type { KeyRules, PluralKey, Settings } from "../render/types";
import { originalKeys, type CatalogueState } from "./state";

/** A locale's keys, grouped by the message that they are forms of. */
export class KeyForms {
  readonly #split: KeyRules["splitPlural"] | undefined;
  readonly #forms: ReadonlyMap<string, string[]>;

  constructor(keys: Iterable<string>, { syntax }: Settings) {
    this.#split = syntax?.keys?.splitPlural;
    this.#forms = groupBy(this.#split ? keys : [], (key) => this.baseOf(key));
  }

  split(key: string): PluralKey | undefined {
    return this.#split?.(key);
  }

  baseOf(key: string): string {
    return this.split(key)?.base ?? key;
  }

  /** The keys that share this one's base, the base itself among them. None where the syntax has no forms. */
  formsOf(key: string): readonly string[] {
    return this.#forms.get(this.baseOf(key)) ?? [];
  }
}

/** The default locale's keys, and for i18next the base of each plural. */
export function messageKeys(state: CatalogueState): string[] {
  const keys = [...originalKeys(state).keys()];
  const forms = new KeyForms(keys, state.settings);
  return [...new Set(keys.flatMap((key) => [forms.baseOf(key), key]))];
}
