// Messages that seem written for another library, or for other delimiters.
import { remember } from "../base/cache";
import { attempt, FormatWithError, quote } from "../base/errors";
import { relativesOf } from "../locale/matching";
import { parseTemplate } from "../parse/parse";
import type { ParseRules } from "../parse/states/cursor";
import { familiesIn, hasBarredForms } from "./families";
import { closestOriginal, parseRulesOf, type CatalogueState, type Translation } from "./state";

export interface Advice {
  readonly code: "wrong-delimiters" | "foreign-syntax";
  readonly message: string;
  /** The first message that it is about. */
  readonly translation: Translation;
  readonly key: string;
}

interface Style {
  readonly example: string;
  readonly shape: Pick<RegExp, "test">;
  readonly remedy: string;
  /** The opener under which it is a placeholder. */
  readonly open?: string;
  /** The syntax that reads it. */
  readonly syntax?: string;
}

const NAME = "\\s*[\\p{L}\\p{N}_.]+\\s*(?:[,:][^{}]{0,40})?";

function setSyntax(name: string): string {
  return `set the option syntax to ${name} (--syntax ${name})`;
}

function delimited(open: string, close: string, shape: string, syntax?: string): Style {
  const delimiters = `set the option delimiters: ["${open}", "${close}"] (--delimiters '${open} ${close}')`;
  const remedy = syntax
    ? `${delimiters}, or for ${syntax}'s own files ${setSyntax(syntax)}`
    : delimiters;
  return { example: `${open}name${close}`, shape: new RegExp(shape, "u"), remedy, open };
}

/** A message counts for the first style that it has. */
function allStyles(): Style[] {
  const rewrite = (library: string): string =>
    `no option syntax or delimiters reads ${library}, so rewrite it as a placeholder`;
  return [
    { example: "$t(key)", shape: /\$t\([^()]+\)/, remedy: setSyntax("i18next"), syntax: "i18next" },
    {
      example: "{n, plural, …}",
      shape: /\{\s*\w+\s*,\s*(plural|select|selectordinal)\s*,/,
      remedy: setSyntax("icu"),
      syntax: "icu",
    },
    {
      example: "one | {count} many",
      shape: { test: hasBarredForms },
      remedy:
        "no option syntax reads vue-i18n's plurals, so readers would see every form, bars and all; rewrite it as a plural block",
    },
    {
      example: "@:key",
      shape: /(?<![\w@])@(\.\w+)?:[\w{(]/,
      remedy:
        "no option syntax reads vue-i18n's links, so readers would see the key; rewrite it as an include",
    },
    {
      example: "{'@'}",
      shape: /\{'[@$|{}]'\}/,
      remedy: "no option syntax reads vue-i18n's literals, so write the character itself",
    },
    delimited("{{", "}}", `\\{\\{-?${NAME}\\}\\}`, "i18next"),
    delimited("${", "}", `\\$\\{${NAME}\\}`),
    delimited("%{", "}", `%\\{${NAME}\\}`),
    delimited("{", "}", `\\{${NAME}[{}]`, "icu"),
    delimited("%", "%", "(?<![\\w%])%[a-z][a-z_]{2,}%(?![\\w%\\\\])"),
    {
      example: "%s",
      // Not the day of a strftime pattern.
      shape:
        /^(?![^]*%-?[YBbHm])[^]*(?<![\w%/:.-])%(\d\$|\(\w+\))?([sd@]|l+d|\.\d+f)(?![\w%/]|[:.-]%)/,
      remedy: rewrite("printf's formats"),
    },
    {
      example: "$NAME$",
      shape: /\$[A-Za-z_]\w*\$/,
      remedy: rewrite("a browser extension's $NAME$ and $1"),
      open: "$",
    },
  ];
}

function hasPlaceholder(text: string, rules: ParseRules): boolean {
  // Under the default delimiters, markup parses as placeholders without being any.
  if (!text.includes(rules.open) || (rules.open === "<" && /<\/|<br\b/.test(text))) return false;
  const nodes = attempt(() => parseTemplate(text, rules));
  return !(nodes instanceof FormatWithError) && nodes.some(({ type }) => type === "placeholder");
}

/** Whether a message's own syntax reads this style, or at least part of it, as `{` does in `${name}`. */
function isRead({ open, syntax: name }: Style, { syntax, open: own }: ParseRules): boolean {
  if (name) return name === syntax?.name;
  return (
    !!open &&
    (open === own ||
      own.endsWith(open) ||
      (open !== "{{" && open.endsWith(own)) ||
      (open === "{{" && syntax?.name === "icu"))
  );
}

type Tally = Pick<Advice, "translation" | "key"> & { count: number };

function holds(count: number, example: string): string {
  return `${count} message${count > 1 ? "s hold" : " holds"} ${example}`;
}

function adviseFamilies(translation: Translation): Advice[] {
  const { pluralGroups, extensionKeys, treeKeys, wrappedKeys } = familiesIn(translation.messages);
  const [group = ""] = pluralGroups.keys();
  const families: [keys: readonly string[], example: string, outcome: string][] = [
    [
      Array.from(pluralGroups.values(), ([form]) => form!),
      "Rails' plural forms",
      `no count chooses among them, so ${quote(group)} is a missing message, and a language's own forms are never read; rewrite each group as one plural block`,
    ],
    [
      extensionKeys,
      "the fields of a browser extension's _locales",
      "no option syntax or delimiters reads those, so each key needs its .message, $NAME$ and $1 are not filled in, and no text is checked; rewrite them as plain keys with placeholders",
    ],
    [
      // Without ICU, these are likely to be ordinary names.
      translation.state.settings.syntax?.name === "icu" && !extensionKeys.length ? wrappedKeys : [],
      "a translation service's fields",
      "each key needs that ending; for plain keys, run formatjs compile on the files",
    ],
    [
      treeKeys,
      "FormatJS's compiled syntax tree",
      "those are not read as messages, so every key is missing; compile them without --ast, and set the option syntax to icu (--syntax icu)",
    ],
  ];
  return families.flatMap(([keys, example, outcome]): Advice[] => {
    const [key] = keys;
    if (key === undefined) return [];
    const message = `${holds(keys.length, example)}, such as ${quote(key)}: ${outcome}`;
    return [{ code: "foreign-syntax", message, translation, key }];
  });
}

/** Whether the default locale's messages are not ours to judge one by one. Delimiters of its own show that a program uses them. */
export function isUnread(state: CatalogueState): boolean {
  const original = closestOriginal(state);
  if (!original) return false;
  const { extensionKeys, treeKeys } = familiesIn(original.messages);
  const hasOwnRules = state.hasOwnDelimiters || !!state.settings.syntax;
  return treeKeys.length > 0 || (extensionKeys.length > 0 && !hasOwnRules);
}

export function adviseSyntax(state: CatalogueState): Advice[] {
  const original = closestOriginal(state);
  return [
    ...(original ? adviseFamilies(original) : []),
    ...(isUnread(state) ? [] : adviseStyles(state)),
  ];
}

/** Judges by the default locale, and for any key that it lacks by the others. */
function adviseStyles(state: CatalogueState): Advice[] {
  const styles = allStyles();
  const found = new Map<Style, Tally>();
  const forms: Style = {
    example: "a plural form in its key, as in a_one and a_other",
    shape: /_one$/,
    remedy: setSyntax("i18next"),
  };
  const oldForms: Style = {
    example: "i18next's former plural key, as in a_plural, which is never chosen",
    shape: /_plural$/,
    remedy: "rename a to a_one, and a_plural to a_other",
  };
  const translations = [
    ...relativesOf(state.defaultLocale, state.translations.values()),
    ...state.translations.values(),
  ];
  const seen = new Map<string, string>();
  let readable = 0;
  for (const translation of new Set(translations)) {
    const { texts, origins } = translation.messages;
    for (const [key, text] of texts) {
      if (seen.get(key) || origins.get(key)?.standing) continue;
      // Symfony's source may be only the key again.
      seen.set(key, text === key && !/\s/.test(key) ? "" : text);
      const isForm = forms.shape.test(key) && texts.has(key.replace(/one$/, "other"));
      const isOldForm = oldForms.shape.test(key) && texts.has(key.replace(/_plural$/, ""));
      const isPlain = !/[{<$%@|]/.test(text) && !text.includes(state.settings.open);
      if (!isForm && !isOldForm && isPlain) continue;
      const rules = parseRulesOf(translation, key);
      const first = styles.find(({ shape }) => shape.test(text));
      const style = first && !isRead(first, rules) ? first : undefined;
      if (hasPlaceholder(text, rules)) readable++;
      const keyStyle = rules.syntax?.keys ? isOldForm && oldForms : isForm && forms;
      for (const each of [style, keyStyle]) {
        if (each) remember(found, each, () => ({ translation, key, count: 0 })).count++;
      }
    }
  }
  return Array.from(found).flatMap(([{ example, remedy, open }, { count, ...first }]): Advice[] => {
    const isBraces = open?.endsWith("{");
    // One such message among many may just be about braces.
    const isMany = count > 1 || count * 4 >= seen.size;
    if (isBraces && isMany && (open!.startsWith("{") ? count > readable : !readable)) {
      const message = `${holds(count, example)}, and ${readable || "none"} a placeholder: ${remedy}`;
      return [{ code: "wrong-delimiters", message, ...first }];
    }
    // Under braces, doubled ones are an escape.
    const mayBeText =
      (open === "{" && !isMany) ||
      (open === "{{" && parseRulesOf(first.translation, first.key).open === "{");
    // Other delimiters would break the messages that work.
    const mend =
      open && readable && state.hasOwnDelimiters
        ? "rewrite it with the delimiters of the others"
        : remedy;
    const message = `${holds(count, example)}, such as ${quote(first.key)}: ${mend}`;
    return mayBeText ? [] : [{ code: "foreign-syntax", message, ...first }];
  });
}
