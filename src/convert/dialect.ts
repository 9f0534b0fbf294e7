// What the conversion needs of each language.
import type { Formatter } from "../formats/context";
import type { Options } from "../options/options";
import type { Writer } from "./writer";

/** What the old engine's parser refuses. */
export interface Refusal {
  readonly message: string;
  readonly offset: number;
  readonly cause?: string | undefined;
}

/** A text that parses is a function that writes it as ours, as often as need be. */
export type Reading = ((writer: Writer) => void) | Refusal;

export interface OldSetup {
  readonly partials: Readonly<Record<string, string>>;
  readonly formatters: Readonly<Record<string, Formatter>>;
}

export interface Dialect {
  /** Whether the old engine drops a line that holds only a tag. */
  readonly trimsBlocks: boolean;
  /** How it escapes a value, where it does by itself. */
  readonly escape?: Options["escape"];
  readonly read: (text: string) => Reading;
  /** Gives the old engine's render of the text. */
  readonly renderer: (text: string, setup: OldSetup) => (data: unknown) => string;
}
