// A JSON or YAML file as `import` sees it: where each member stands, and how a new one is written.

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Entry extends Span {
  readonly name: string;
  readonly value: Spot;
}

/** A value in the file. It is a group where it has `entries`. */
export interface Spot extends Span {
  readonly entries?: readonly Entry[];
  readonly isList?: boolean;
  /** Whether it stands in brackets, or is a text inside some. */
  readonly isFlow: boolean;
  /** Whether it is an empty text, or no value at all. */
  readonly isEmpty?: boolean;
}

/** What is to be written: a text, or a group of such. */
export type Wanted = string | WantedGroup;

export interface WantedGroup {
  readonly members: Map<string, Wanted>;
  readonly isList: boolean;
}

export interface Edit extends Span {
  readonly text: string;
}

/** Where something new stands. */
export interface Place {
  /** Of the line that it starts on. */
  readonly indent: string;
  /** What one level adds to that. */
  readonly step: string;
}

export interface Dialect {
  /** Undefined for a file with no value in it. */
  readonly parse: (text: string) => Spot | undefined;
  /** Whether groups are always written in brackets. */
  readonly isFlow: boolean;
  /** A text in place of `old`, which is written as `written`. */
  readonly spell: (
    text: string,
    place: Place,
    old?: { written: string; isFlow: boolean },
  ) => string;
  readonly spellName: (name: string) => string;
}
