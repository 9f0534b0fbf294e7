// What code spells, found without parsing it, so that any language will do. In doubt, a key counts as spelt.

/** Each quote starts one, since an apostrophe in a page's text would put a reader of pairs out of step. */
const QUOTED = /["'`](?=([^"'`\r\n]*?)(\$?\{|["'`]\s*\+|["'`]))/g;

/** `m.title`, and `title` in an import or a destructuring. */
const NAMES =
  /(?<=\.\s*)[\p{L}_$][\p{L}\p{N}_$]*|(?<=[{,]\s*)[\p{L}_$][\p{L}\p{N}_$]*(?=\s*[,}:]|\s+as\s)/gu;

/** Quoted text that a key could be, whose dots are no members. */
const KEY_LIKE = /(["'`])[\p{L}\p{N}_.:/-]+\1/gu;

export class Spellings {
  readonly #whole = new Set<string>();
  /** Of keys that the code builds, as in `errors.${code}`. */
  readonly #starts = new Set<string>();
  readonly #texts: string[] = [];

  add(code: string): void {
    this.#texts.push(code);
    for (const [, text = "", end = ""] of code.matchAll(QUOTED)) {
      if (!end.endsWith("{")) this.#whole.add(text);
      if (text && (/[{+]$/.test(end) || /[._:]$/.test(text))) this.#starts.add(text);
    }
    const even = code.replace(KEY_LIKE, "").replace(/\s+/g, " ");
    for (const [name] of even.matchAll(NAMES)) this.#whole.add(name);
  }

  has(key: string): boolean {
    if (this.#whole.has(key)) return true;
    for (let end = 1; end <= key.length; end++) {
      if (this.#starts.has(key.slice(0, end))) return true;
    }
    if (!/["'`{\\\r\n]/.test(key)) return false;
    // A key that is a sentence may hold quotes, which the code may escape.
    const escaped = JSON.stringify(key).slice(1, -1);
    const spelt = [key, escaped, key.replaceAll("'", "\\'")];
    return this.#texts.some((text) => spelt.some((each) => text.includes(each)));
  }
}
