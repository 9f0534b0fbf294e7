// What code spells, found without parsing it, so that any language will do. In doubt, a key counts as spelt.

/** Each quote starts one, since an apostrophe in a page's text would put a reader of pairs out of step. */
const QUOTED = /["'`](?=([^"'`\r\n]*?)(\$?\{|["'`]\s*\+|["'`]))/g;

/** `m.title`, and `title` in an import or a destructuring. */
const NAMES =
  /(?<=\.\s*)[\p{L}_$][\p{L}\p{N}_$]*|(?<=[{,]\s*)[\p{L}_$][\p{L}\p{N}_$]*(?=\s*[,}:]|\s+as\s)/gu;

/** Quoted text that a key could be, whose dots are no members. */
const KEY_LIKE = /(["'`])[\p{L}\p{N}_.:/-]+\1/gu;

/** How code asks next-intl or i18next for a function that takes the keys of one group. */
const SCOPING = /\b((use|get|with|create)Translat(ions?|or)|getFixedT|keyPrefix|namespace)\b/;

/** The quoted texts of some code. */
class Quotes {
  readonly #whole = new Set<string>();
  /** Of keys that the code builds, as in `errors.${code}`. */
  readonly #starts = new Set<string>();

  get whole(): Iterable<string> {
    return this.#whole;
  }

  add(code: string): this {
    for (const [, text = "", end = ""] of code.matchAll(QUOTED)) {
      if (!end.endsWith("{")) this.#whole.add(text);
      if (text && (/[{+]$/.test(end) || /[._:]$/.test(text))) this.#starts.add(text);
    }
    return this;
  }

  has(key: string): boolean {
    for (let end = 1; end <= key.length; end++) {
      if (this.#starts.has(key.slice(0, end))) return true;
    }
    return this.#whole.has(key);
  }
}

export class Spellings {
  readonly #quotes = new Quotes();
  readonly #names = new Set<string>();
  readonly #texts: string[] = [];
  /** By each text that may name a group, the quotes of the files that ask for a group and hold that text. */
  readonly #inGroups = new Map<string, Quotes[]>();
  /** A file that asks for no group may be handed the function of any. */
  readonly #inAnyGroup = new Quotes();

  add(code: string): void {
    this.#texts.push(code);
    this.#quotes.add(code);
    const even = code.replace(KEY_LIKE, "").replace(/\s+/g, " ");
    for (const [name] of even.matchAll(NAMES)) this.#names.add(name);
    if (!SCOPING.test(code)) {
      this.#inAnyGroup.add(code);
      return;
    }
    const own = new Quotes().add(code);
    for (const text of own.whole) {
      if (!this.#inGroups.get(text)?.push(own)) this.#inGroups.set(text, [own]);
    }
  }

  /** As `cart.items` is by `useTranslations("cart")` and `t("items")`. */
  #hasInGroup(key: string): boolean {
    return Array.from(key.matchAll(/\./g)).some(({ index }) => {
      const files = this.#inGroups.get(key.slice(0, index));
      return files && [...files, this.#inAnyGroup].some((each) => each.has(key.slice(index + 1)));
    });
  }

  has(key: string): boolean {
    if (this.#quotes.has(key) || this.#names.has(key) || this.#hasInGroup(key)) return true;
    if (!/["'`{\\\r\n]/.test(key)) return false;
    // A key that is a sentence may hold quotes, which the code may escape.
    const escaped = JSON.stringify(key).slice(1, -1);
    const spelt = [key, escaped, key.replaceAll("'", "\\'")];
    return this.#texts.some((text) => spelt.some((each) => text.includes(each)));
  }
}
