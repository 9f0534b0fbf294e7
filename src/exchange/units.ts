// What a translator is sent: each message that a locale needs, with its source and what is known of it.
import { createHash } from "node:crypto";
import { remember } from "../base/cache";
import { groupBy } from "../base/group-by";
import { coveringOf } from "../catalogue/check";
import { KeyForms } from "../catalogue/key-forms";
import type { Origin } from "../catalogue/message-table";
import { isTranslated, originalKeys, type CatalogueState } from "../catalogue/state";
import { countsByCategory, formOfMillions, MILLION } from "../check/plural-counts";
import type { Decoding } from "../files/decode";
import { formatOf } from "../files/formats";
import { readText } from "../files/read-messages";
import { findLocale } from "../locale/locale";
import type { LanguageTag } from "../locale/matching";
import { CATEGORIES } from "../parse/nodes";

export interface Unit {
  readonly key: string;
  /** The original that it translates. It is another key for a plural form that the original language lacks. */
  readonly originalKey: string;
  readonly origin: Origin;
  readonly source: string;
  /** The locale's own text; empty where it has none. */
  readonly target: string;
  /** Where the locale's own file has it, if only as an empty text. */
  readonly ownOrigin: Origin | undefined;
  /** Whether a check counts it as untranslated. */
  readonly isMissing: boolean;
  /** For a plural form, the counts that take it. */
  readonly hint?: string | undefined;
}

/** Tells a unit that its translator has left alone from one that was edited, when the locale's own text has changed since. */
export function markOf(target: string): string {
  return !target ? "-" : createHash("sha256").update(target.trim()).digest("hex").slice(0, 8);
}

type Form = readonly [key: string, originalKey: string, hint?: string];

/** In i18next's syntax each plural form is a key, and a language needs its own forms. `keys` are the original's. */
function formsIn(
  locale: LanguageTag,
  keys: readonly string[],
  forms: KeyForms,
  has: (key: string) => boolean,
): Form[] {
  const language = findLocale(locale.tag);
  const others = keys.filter((key) => forms.split(key)?.category === "other");
  if (!language || !others.length) return keys.map((key) => [key, key]);
  const needed = others.flatMap((other) => {
    const type = forms.split(other)!.isOrdinal ? "ordinal" : "cardinal";
    return CATEGORIES.flatMap((category): Form[] => {
      const key = other.replace(/other$/, category);
      const isLarge = type === "cardinal" && formOfMillions(language) === category;
      const counts = isLarge ? [MILLION] : countsByCategory(language)[type].get(category);
      // i18next takes `_zero` for 0 in every language.
      const isKept = key === other || has(key) || (category === "zero" && keys.includes(key));
      const hint = counts && `The form for a count such as ${counts.slice(0, 4).join(", ")}`;
      return counts || isKept
        ? [[key, keys.includes(key) ? key : other, ...(hint ? ([hint] as const) : ([] as const))]]
        : [];
    });
  });
  return [...keys.filter((key) => !forms.split(key)).map((key): Form => [key, key]), ...needed];
}

/** In the order of the originals. */
export function unitsFor(state: CatalogueState, locale: LanguageTag): Unit[] {
  const originals = originalKeys(state);
  const { texts: own, origins: ownOrigins } = state.translations.get(locale.tag)?.messages ?? {};
  const covering = coveringOf(state, locale);
  const keys = [...originals].flatMap(([key, { messages }]) =>
    messages.texts.get(key) && messages.origins.get(key)?.standing !== "repeat" ? key : [],
  );
  // An object lists names such as `404` first, whatever their place in the file.
  const originOf = (key: string): Origin => originals.get(key)!.messages.origins.get(key)!;
  const byFile = [...groupBy(keys, (key) => originOf(key).file).values()];
  const ordered = byFile.flatMap((some) =>
    some.sort((one, other) => originOf(one).line - originOf(other).line),
  );
  const forms = new KeyForms(ordered, state.settings);
  const wanted = ordered.flatMap((key): Form[] => {
    const family = forms.formsOf(key);
    if (!family.length) return [[key, key]];
    return family[0] === key ? formsIn(locale, family, forms, (each) => !!own?.get(each)) : [];
  });
  return wanted.map(([key, originalKey, hint]) => {
    const { texts, origins } = originals.get(originalKey)!.messages;
    return {
      key,
      originalKey,
      origin: origins.get(originalKey)!,
      source: texts.get(originalKey)!,
      target: own?.get(key) ?? "",
      ownOrigin: ownOrigins?.get(key),
      isMissing: !covering.some((each) => isTranslated(each, key)),
      hint,
    };
  });
}

const COMMENT_LINE = { json: /^\s*(?:\/\/+|\/\*+|\*\/?)(.*?)(?:\*\/)?$/, yaml: /^\s*#+(.*)/ };

/** Gives a unit's description: the one of its kind of file, or else the comment right above its original. */
export function describerFor(
  state: CatalogueState,
  decoding: Decoding,
): (unit: Unit) => string | undefined {
  const originals = originalKeys(state);
  const files = new Map<string, string[]>();

  function commentAbove({ file, line }: Origin): string {
    const kind = formatOf(file)?.editsAs;
    const lines = kind ? remember(files, file, () => readText(file, decoding).split("\n")) : [];
    const found: string[] = [];
    for (
      let at = line - 2, match;
      kind && (match = COMMENT_LINE[kind].exec(lines[at] ?? ""));
      at--
    ) {
      found.unshift(match[1]!.trim());
    }
    return found.join("\n").trim();
  }

  /** FormatJS extracts it as a field beside the text. */
  function extractedOf(key: string): string | undefined {
    const { texts, origins } = originals.get(key)!.messages;
    const field = `${key}.description`;
    return origins.get(field)?.standing === "repeat" ? texts.get(field) : undefined;
  }

  return ({ originalKey, origin, hint }) => {
    const own = origin.description ?? extractedOf(originalKey) ?? commentAbove(origin);
    return [own, hint].filter(Boolean).join("\n") || undefined;
  };
}
