// Messages that seem written for another library, or for other delimiters.
import { attempt, FormatWithError, quote } from "../errors";
import { relativesOf } from "../locale/matching";
import type { ParseRules } from "../parse/cursor";
import { parseTemplate } from "../parse/parse";
import { parseRulesOf, type CatalogueState, type Translation } from "./state";

export interface Advice {
  readonly code: "wrong-delimiters" | "foreign-syntax";
  readonly message: string;
  /** The first message that it is about. */
  readonly translation: Translation;
  readonly key: string;
}

interface Style {
  readonly example: string;
  readonly shape: RegExp;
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
      shape: /^(?=[^]*\{(count|n)\})[^|]+ \| /,
      remedy: "no option syntax reads vue-i18n's plurals, so rewrite it as a plural block",
    },
    {
      example: "@:key",
      shape: /(?<![\w@])@(\.\w+)?:[\w{(]/,
      remedy: "no option syntax reads vue-i18n's links, so rewrite it as an include",
    },
    delimited("{{", "}}", `\\{\\{-?${NAME}\\}\\}`, "i18next"),
    delimited("${", "}", `\\$\\{${NAME}\\}`),
    delimited("%{", "}", `%\\{${NAME}\\}`),
    delimited("{", "}", `\\{${NAME}[{}]`, "icu"),
    {
      example: "%s",
      shape: /(?<![\w%/:.-])%(\d\$|\(\w+\))?([sd@]|l+d|\.\d+f)(?![\w%/]|[:.-]%)/,
      remedy: rewrite("printf's formats"),
    },
    {
      example: "$NAME$",
      shape: /\$[A-Za-z_]\w*\$/,
      remedy: `for a browser extension's files, set the option delimiters: ["$", "$"] (--delimiters '$ $')`,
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

type Found = Pick<Advice, "translation" | "key"> & { count: number };

function holds(count: number, example: string): string {
  return `${count} message${count > 1 ? "s hold" : " holds"} ${example}`;
}

/** Judges by the default locale, and for any key that it lacks by the others. */
export function adviseSyntax(state: CatalogueState): Advice[] {
  const styles = allStyles();
  const found = new Map<Style, Found>();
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
      seen.set(key, text);
      const isForm = forms.shape.test(key) && texts.has(key.replace(/one$/, "other"));
      const isOldForm = oldForms.shape.test(key) && texts.has(key.replace(oldForms.shape, ""));
      const isPlain = !/[{<$%@]/.test(text) && !text.includes(state.settings.open);
      if (!isForm && !isOldForm && isPlain) continue;
      const rules = parseRulesOf(state, translation, key);
      const first = styles.find(({ shape }) => shape.test(text));
      const style = first && !isRead(first, rules) ? first : undefined;
      if (hasPlaceholder(text, rules)) readable++;
      const keyStyle = rules.syntax?.name === "i18next" ? isOldForm && oldForms : isForm && forms;
      for (const each of [style, keyStyle]) {
        if (each) {
          found.set(each, {
            translation,
            key,
            ...found.get(each),
            count: (found.get(each)?.count ?? 0) + 1,
          });
        }
      }
    }
  }
  return Array.from(found).flatMap(([{ example, remedy, open }, { count, ...first }]): Advice[] => {
    const isBraces = open?.endsWith("{");
    // One such message among many may just be about braces.
    const isMany = count > 1 || count * 4 >= seen.size;
    if (isBraces && isMany && (open!.startsWith("{") ? count > readable : !readable)) {
      return [
        {
          code: "wrong-delimiters",
          message: `${holds(count, example)}, and ${readable || "none"} a placeholder: ${remedy}`,
          ...first,
        },
      ];
    }
    // Under braces, doubled ones are an escape.
    const mayBeText =
      (open === "{" && !isMany) ||
      (open === "{{" && parseRulesOf(state, first.translation, first.key).open === "{");
    return mayBeText
      ? []
      : [
          {
            code: "foreign-syntax",
            message: `${holds(count, example)}, such as ${quote(first.key)}: ${remedy}`,
            ...first,
          },
        ];
  });
}
