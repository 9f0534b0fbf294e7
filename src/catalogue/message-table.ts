import { quote } from "../base/errors";
import type { Settings } from "../render/types";

/**
 * What a second reading adds: a `repeat` of a message under another key, which the checks
 * skip, or a message of a `stray` file, whose problems are only warnings.
 */
export type Standing = "repeat" | "stray";

/** Where in a file a message stands. */
export interface Origin {
  readonly file: string;
  readonly line: number;
  /** Whether its kind of file uses braces unless told otherwise. */
  readonly usesBraces: boolean;
  /** The syntax that its kind of file always has. */
  readonly syntax?: Pick<Settings, "syntax" | "open" | "close"> | undefined;
  /** What the file's name put before the key. */
  readonly prefix?: string;
  readonly standing?: Standing | undefined;
  /** What its file says of it to translators. */
  readonly description?: string | undefined;
  /** In XLIFF, the name of its `<file>`. */
  readonly part?: string;
  /** In XLIFF and in a .po file that we exported, the text that it was translated from, and the language of that where the file names it. */
  readonly source?: { readonly text: string; readonly language: string | undefined };
  /** For a message that its file's tool means as plain text, and that is so read where it is no template. */
  readonly plain?: {
    readonly syntax: Origin["syntax"];
    readonly isMeant: (text: string, rules: Settings) => boolean;
  };
}

export interface Duplicate {
  readonly key: string;
  readonly origin: Origin | undefined;
  readonly first: Origin | undefined;
}

/** One locale's messages by dotted key. Indexing is most of the cost of loading, so it waits for the first read. */
export class MessageTable {
  /** Whole once the table is indexed. */
  readonly duplicates: Duplicate[] = [];
  readonly #texts = new Map<string, string>();
  readonly #origins = new Map<string, Origin>();
  #newKeys: string[] = [];
  #newTexts: string[] = [];
  /** By position; only messages from files have one. */
  #newOrigins: Origin[] = [];

  add(key: string, text: string, origin?: Origin): void {
    if (origin) this.#newOrigins[this.#newKeys.length] = origin;
    this.#newKeys.push(key);
    this.#newTexts.push(text);
  }

  /** The later of two messages with one key wins, and the pair is noted. */
  index(): void {
    if (!this.#newKeys.length) return;
    this.#newKeys.forEach((key, position) => {
      const origin = this.#newOrigins[position];
      if (this.#texts.has(key)) {
        this.duplicates.push({ key, origin, first: this.#origins.get(key) });
      }
      this.#texts.set(key, this.#newTexts[position]!);
      if (origin) this.#origins.set(key, origin);
    });
    this.#newKeys = [];
    this.#newTexts = [];
    this.#newOrigins = [];
  }

  get texts(): Map<string, string> {
    this.index();
    return this.#texts;
  }

  get origins(): Map<string, Origin> {
    this.index();
    return this.#origins;
  }
}

export function describeDuplicate({ key, origin, first }: Duplicate): string {
  const place =
    first &&
    (first.file === origin?.file ? `on line ${first.line}` : `at ${first.file}:${first.line}`);
  return `Repeated key ${quote(key)}${place ? `, first ${place}` : ""}; the later text wins`;
}
