// What binding makes, what it is made under, and the state of one call. They refer to each other.
import type { FormatWithError } from "../base/errors";
import type {
  FeatureName,
  Format,
  FormatGuesses,
  FormatRows,
  FormatRules,
  FormatRun,
  FormatSettings,
} from "../formats/context";
import type { OpenList } from "../formats/list-cost";
import type { Locale } from "../locale/locale";
import type { BlockKind, Node, PlaceholderNode } from "../parse/nodes";
import type { Delimiters } from "../parse/scanner";
import type { ParseGuesses, ParseRows, ParseRules, SyntaxParser } from "../parse/states/cursor";
import type { Names, Use } from "../parse/uses";
import type { bindPath, BoundPath, PathReader, Scope, Surroundings } from "../resolve/resolve";
import type { KeyReader } from "../resolve/step";
import type { Clash } from "./blocks/clash";
import type { Escape } from "./escapes";
import type { FieldRules } from "./fields";
import type { Notes } from "./notes";
import type { Part, Parts } from "./parts";

/** A placeholder and its span in the template. */
export interface Placeholder {
  readonly path: string;
  readonly format: string | undefined;
  readonly start: number;
  readonly end: number;
}

/** A placeholder's path, bound. */
export interface Lookup extends BoundPath {
  readonly read: PathReader;
  readonly around: Surroundings;
}

/** It is handed its field, so that plain placeholders can share one writer. */
export type Writer = (value: unknown, run: Run, field: Field) => string;

export interface Writing {
  readonly write: Writer;
  /** Whether `write` deals with a missing value itself. Otherwise the option `onMissing` does. */
  readonly takesMissing: boolean;
  /** Whether it has a branch for null, though not for a missing value. */
  readonly takesNull?: boolean | undefined;
  /** For a block that takes one branch at most, which one. */
  readonly choose?: ((value: unknown, run: Run) => Sequence | undefined) | undefined;
  /** Whole numbers below this would be written as their digits; where it is Infinity, strings as they are too. */
  readonly plainBelow?: number;
}

export interface Field extends Lookup, Writing {
  readonly plainBelow: number;
  /** The placeholder's own; for a plural and its `<.>`, what stands in its parentheses. */
  readonly format: Format;
  /** One for each of its block's branches. */
  readonly sequences: readonly Sequence[];
  /** The text after it. */
  readonly tail: string;
}

/** Text, then placeholders. It holds no locale, so one serves every reader. */
export interface Sequence {
  readonly head: string;
  readonly fields: readonly Field[];
  /** What rendering it as a list item counts towards `limits.steps`. */
  readonly cost: number;
}

/** The tags that a translation has, and its original does not. */
export interface AddedTags {
  readonly names: readonly string[];
  /** Whether all are HTML's own, which a call with no tags may want as text. */
  readonly areHtml: boolean;
}

export interface Program extends Sequence {
  readonly source: string;
  readonly nodes: readonly Node[];
  readonly rules: BindRules;
  /** For a catalogue's translation. */
  readonly addedTags?: AddedTags | undefined;
}

/** What a placeholder's surroundings offer to the code that binds it. */
export interface Binder extends Surroundings {
  readonly rules: BindRules;
  /** The slot of the next name that is given here. */
  readonly freeSlot: number;
  lookUp(node: PlaceholderNode): Lookup;
  /** A place in `run.inputs` that no other argument of this template has. */
  newInputSlot(): number;
  /** `each[<.>]`, for a list that has no `each`. Its items go by the list's own path. */
  plainItem(list: PlaceholderNode): Sequence;
}

/** A placeholder that wants its writer. Its format and its branches are bound already. */
export interface Site extends Pick<Field, "node" | "format" | "sequences"> {
  readonly binder: Binder;
}

export type Bindings = Readonly<Partial<Record<BlockKind | "value", (site: Site) => Writing>>>;

export type WriteProgram = (program: Program, data: unknown, settings: Settings) => string;

export type Attributes = Readonly<Record<string, string>>;

/**
 * A function for each tag. `children` is what stands inside it, already made rich. The attributes
 * always come second; they are spelt as a rest so that a call of your own may leave them out.
 */
export type Tags<Element = unknown> = Readonly<
  Record<string, (children: (string | Element)[], ...attributes: Attributes[]) => Element>
>;

export interface Guesses extends ParseGuesses, FormatGuesses {
  /** Names another engine's notation in a path. */
  readonly slipInPath: (
    node: PlaceholderNode,
    delimiters: Delimiters,
  ) => { readonly message: string } | undefined;
  /** Ends the message of a missing value. */
  readonly hintForMissing: (lookup: Lookup, run: Run) => string;
  readonly remedyForNull: (node: PlaceholderNode, settings: Settings) => string;
  readonly describeClash: (clash: Clash, delimiters: Delimiters) => string;
  readonly describeShellDefault: (format: string) => string;
  readonly describeForbidden: (use: Use, rules: FieldRules) => string;
}

/** What core has, and what the features hand in. */
export interface Rows extends FormatRows, ParseRows {
  readonly guesses?: Guesses | undefined;
  readonly bindings?: Bindings;
  /** Gives `<@key>` its writer. `usual` is for data that has such a key. */
  readonly bindInclude?: (site: Site, usual: Writing) => Writing;
  /** Gives a `let` its writer. `withInputs` reads the arguments of its steps first. */
  readonly bindName?: (site: Site, withInputs: (usual: Writing) => Writing) => Writing;
  /** Goes around the writer of each value and block, for a call that gives more than text. */
  readonly rebind?: (site: Site, usual: Writing) => Writing;
  /** Gives the value of a path from `$today` or `$now`. */
  readonly readClock?: (path: BoundPath, run: Run) => unknown;
  readonly includeTemplate?: (
    key: string,
    data: unknown,
    write: WriteProgram,
    run: Run,
  ) => string | undefined;
  /** Gives the settings that the option `fields` comes to. */
  readonly readFields?: (given: object) => Pick<Settings, "fields" | "described" | "fieldKinds">;
  /** Stands in for `bindPath` in one template. */
  readonly bindPaths?: (nodes: readonly Node[], rules: BindRules) => typeof bindPath;
  readonly rich?: {
    readonly toParts: (program: Program, data: unknown, settings: Settings, tags: Tags) => Part[];
    readonly assemble: (parts: readonly Part[], tags: Tags) => unknown[];
  };
}

/** A key that names one plural form of a message. */
export interface PluralKey {
  readonly base: string;
  readonly isOrdinal: boolean;
  readonly category: string;
}

/** For a syntax whose keys name a message's forms, as i18next's do. */
export interface KeyRules {
  /** The first of the keys that `key` may mean with this data, for which `find` gives something. */
  readonly find: <Found>(
    key: string,
    data: unknown,
    language: Locale,
    find: (key: string) => Found | undefined,
  ) => Found | undefined;
  readonly spellingsOf: (key: string) => string[];
  readonly splitPlural: (key: string) => PluralKey | undefined;
}

/** What a syntax does when its nodes are bound and rendered. Ours has such a row too. */
export interface SyntaxRow {
  /** Writers that stand in for the features' own. */
  readonly bindings: Bindings;
  /** Gives a placeholder that the syntax reads in a special way, such as an include, its last wrapper. */
  readonly wrap?: (site: Site, usual: Writing) => Writing;
}

/** `icu` or `i18next`, from `format-with/syntaxes`. */
export interface MessageSyntax {
  readonly name: "icu" | "i18next";
}

/** ICU or i18next. */
export interface Syntax extends SyntaxParser, SyntaxRow {
  readonly applySteps: (node: PlaceholderNode, value: unknown, run: Run) => unknown;
  readonly keys?: KeyRules;
}

/** The settings that a template is bound under. They hold no function or data of the user's, so a cache may keep them. */
export interface BindRules extends Omit<ParseRules, "syntax" | "rows">, FormatRules, FieldRules {
  readonly syntax?: SyntaxRow | undefined;
  readonly rows: Rows;
  /** Equal for settings under which the same nodes bind alike. */
  readonly bindingKey: string;
  /** For an included message, the names that it is passed. Under `fields`, each has the path that it stands for. */
  readonly passed?: Names | undefined;
}

/** What the options of i18next's `$t` ask for. */
export interface Asked {
  /** What tells it from another include of the same key. */
  readonly form: string;
  /** In place of the reader's, where the catalogue has one of them. */
  readonly locales: readonly string[];
  /** Where the key is a list's, what joins its items. */
  readonly separator: string | undefined;
}

/** What an include of our own syntax adds to the message that it includes. */
export interface Passing {
  /** Binds the message with the include's arguments as names. Absent where it has none. */
  readonly withNames?: ((program: Program) => Program) | undefined;
  readonly values: unknown[];
  /** Whether the text goes on to a format, and is escaped after that. */
  readonly isValue: boolean;
}

/** A catalogue's messages, as one reader has them. */
export interface Includes {
  /** Writes the message for this key, or gives undefined where there is none. */
  readonly find: (
    key: string,
    data: unknown,
    write: WriteProgram,
    asked?: Asked,
  ) => string | undefined;
  /** The catalogue's text for a key that it lacks. */
  readonly onMissing?: (key: string) => string | undefined;
}

/** What the options come to, once checked. */
export interface Settings extends BindRules, FormatSettings {
  readonly syntax: Syntax | undefined;
  readonly rows: Rows;
  readonly features: readonly FeatureName[];
  readonly onMissing: "throw" | "keep" | "empty" | ((placeholder: Placeholder) => unknown);
  readonly escape: Escape | undefined;
  readonly isolate: boolean;
  readonly symbols: Locale["symbols"];
  readonly templates: Readonly<Record<string, string>> | undefined;
  readonly includes: Includes | undefined;
  /** The option `fields` as it was given, where it has kinds. Only the checks and the editor read this. */
  readonly fieldKinds?: Readonly<Record<string, unknown>> | undefined;
}

/** What a call hands on to the messages that it includes. */
export interface Including {
  /** The keys being included, outermost first. */
  readonly trail: readonly string[];
  /** Those of `templates` that the call has bound. */
  readonly programs: Map<string, Program>;
  /** What is done to each message before it is rendered. */
  readonly rewrite?: ((program: Program) => Program) | undefined;
}

export interface Run extends FormatRun, Scope {
  describeItem?: Scope["describeItem"];
  /** Whether the value being written is described as a number, or as a list of them. */
  holdsNumbers: boolean;
  readonly settings: Settings;
  readonly anyCase: KeyReader | undefined;
  readonly source: string;
  /** Collected beside the text, by the same code, for `toParts` and `rich`. */
  readonly parts: Parts | undefined;
  /** The values that `capture` has noted so far. */
  notes?: Notes | undefined;
  /** Whether nothing stands between a value's text and the output: no escape, isolation or parts. */
  readonly isDirect: boolean;
  /** The values of the placeholders that are arguments of formats. */
  inputs: unknown[] | undefined;
  /** The innermost list being written. */
  list: OpenList | undefined;
  /** Characters that escaping has added; alignment does not count them. */
  growth: number;
  including: Including | undefined;
  /** The error on its way out, which already has its position. */
  failure: FormatWithError | undefined;
}
