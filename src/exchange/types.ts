// What each kind of file for translators can write and read.
import type { Unit } from "./units";

export interface Outgoing extends Pick<Unit, "key" | "source" | "target"> {
  readonly description: string | undefined;
}

export interface Languages {
  readonly source: string | undefined;
  readonly target: string | undefined;
}

/** A unit as it has come back. */
export interface Returned {
  readonly key: string;
  readonly line: number;
  /** Empty where it has no translation. */
  readonly text: string;
  /** Undefined where the file does not say what was translated. */
  readonly source: string | undefined;
  /** `markOf` the text that was exported. */
  readonly mark: string | undefined;
  /** Whether its translator has marked it as not done. */
  readonly isFuzzy?: boolean;
  /** Why it cannot be taken. */
  readonly refusal: string | undefined;
}

export interface Exchange {
  readonly extensions: RegExp;
  /** How such a file starts. A translator's tool may give it any name. */
  readonly start: RegExp;
  /** The characters that such a file has no way to hold. */
  readonly unwritable: RegExp;
  readonly write: (
    units: readonly Outgoing[],
    languages: Record<keyof Languages, string>,
  ) => string;
  readonly read: (text: string, file: string) => { languages: Languages; units: Returned[] };
  /** Puts back what such a file had to leave out of a text. `model` is the text that it was left out of. */
  readonly restore?: (text: string, model: string) => string;
}
