// What the options come to, once checked.
import type { Feature, FormatSettings } from "../formats/context";
import { plainFormatting } from "../formats/formatting";
import { defaultLimits } from "../limits";
import { englishLocale, type Locale } from "../locale/locale";
import type { Lookup, Resolver, Scope, ScopeSettings } from "../resolve/resolve";
import type { Syntax, SyntaxHints } from "../syntax/cursor";
import type { PlaceholderNode } from "../syntax/nodes";
import type { Path } from "../syntax/uses";
import type { FeatureOption, Options } from "./options";

export interface Hints extends SyntaxHints {
  readonly closestOption: (name: string) => string;
  readonly missing: (
    node: PlaceholderNode,
    call: { scope: Scope; settings: Settings; source: string },
  ) => string;
}

export type Draft = { -readonly [Name in keyof Settings]: Settings[Name] };

/** Checks an option's value, and writes it into the settings. */
export type Setter<Value> = (draft: Draft, value: NonNullable<Value>, name: string) => void;
export type Setters<Names extends keyof Options> = {
  readonly [Name in Names]: Setter<Options[Name]>;
};

/** A feature as it is at run time. */
export interface Installable extends Feature {
  /** What it adds to the settings. */
  readonly settings: Partial<Settings>;
}

export interface Settings extends Syntax, FormatSettings {
  readonly hints?: Hints | undefined;
  readonly featureSetters?: Partial<Setters<FeatureOption>> | undefined;
  readonly onMissing: NonNullable<Options["onMissing"]>;
  readonly globals: unknown;
  readonly ignoreCase?: ScopeSettings["ignoreCase"];
  readonly escape: Options["escape"];
  readonly templates?: Readonly<Record<string, string>> | undefined;
  /** In a catalogue, what `<@key>` looks in. */
  readonly includes?: object | undefined;
  readonly isolate?: boolean | undefined;
  readonly fields?: readonly Path[] | undefined;
  /** Stands in for `resolve`, given a template's placeholders. */
  readonly resolverFor?: ((lookups: readonly Lookup[], settings: Settings) => Resolver) | undefined;
  /** Gives a locale the option `symbols`. */
  readonly restyle?: ((locale: Locale) => Locale) | undefined;
}

/**
 * The defaults, with no feature. Every key is here, even unset: settings are copied for each call
 * that has options, and an object that gained keys later takes twenty times as long to copy.
 */
export const coreSettings: Settings = {
  open: "<",
  close: ">",
  doublesCloser: true,
  keepMalformed: false,
  limits: defaultLimits,
  hints: undefined,
  logic: undefined,
  dialect: undefined,
  features: {},
  formatting: plainFormatting,
  onMissing: "throw",
  globals: undefined,
  ignoreCase: undefined,
  locale: englishLocale,
  language: undefined,
  timeZone: undefined,
  currency: undefined,
  now: undefined,
  patterns: undefined,
  templates: undefined,
  includes: undefined,
  isolate: undefined,
  fields: undefined,
  formatters: undefined,
  formatterNames: "",
  customFormat: undefined,
  escape: undefined,
  featureSetters: undefined,
  resolverFor: undefined,
  restyle: undefined,
};
