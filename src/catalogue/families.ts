// Other libraries' catalogues that load, since they are JSON or YAML, but that we do not render as those do.
import { oncePer } from "../base/cache";
import { CATEGORIES } from "../parse/nodes";
import type { MessageTable } from "./message-table";

export interface Families {
  /** For Rails, the keys of the forms in each plural group. */
  readonly pluralGroups: ReadonlyMap<string, readonly string[]>;
  /** For a browser extension, the keys that hold a `message`. */
  readonly extensionKeys: readonly string[];
  /** The keys of FormatJS's compiled syntax trees. */
  readonly treeKeys: readonly string[];
  /** In FormatJS's formats for translation services, the keys that hold the texts. */
  readonly wrappedKeys: readonly string[];
}

/** The group that a key would be a Rails plural form of. */
export function groupOfForm(key: string): string | undefined {
  const dot = key.lastIndexOf(".");
  const isForm = dot > 0 && CATEGORIES.some((category) => category === key.slice(dot + 1));
  return isForm ? key.slice(0, dot) : undefined;
}

/** `one` and `other` may be any two choices, so it takes a count, or Rails' own kind of file. */
function findPluralGroups({ texts, origins }: MessageTable): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const key of texts.keys()) {
    const group = key.endsWith(".other") ? groupOfForm(key)! : undefined;
    if (!group || texts.has(group)) continue;
    const forms = CATEGORIES.map((each) => `${group}.${each}`).filter((each) => texts.has(each));
    const counts = /\{\s*count\s*\}/.test(texts.get(key)!);
    const isYaml = /\.ya?ml$/i.test(origins.get(key)?.file ?? "");
    if (counts || (isYaml && texts.has(`${group}.one`))) groups.set(group, forms);
  }
  return groups;
}

const EXTENSION_FIELD = /\.(message|description|placeholders\.[^.]+\.(content|example))$/;

/** Every key of such a file is one of its fields. */
function findExtensionKeys({ texts, origins }: MessageTable): string[] {
  const isOwnFile = (key: string): boolean =>
    /(^|[\\/])messages\.json$/.test(origins.get(key)?.file ?? "");
  const keys: string[] = [];
  for (const key of texts.keys()) {
    if (!isOwnFile(key) && !EXTENSION_FIELD.test(key)) return [];
    if (key.endsWith(".message")) keys.push(key);
  }
  const fields = [...texts.keys()].filter((key) => EXTENSION_FIELD.test(key));
  const isMarked = keys.some((key) => isOwnFile(key) || /\$\w/.test(texts.get(key)!));
  return isMarked && fields.length * 10 >= texts.size * 9 ? keys : [];
}

function findTreeKeys({ texts }: MessageTable): string[] {
  const keys: string[] = [];
  for (const [key, text] of texts) {
    if (!/\.\d+\.(type|value|style|offset|pluralType|options|children)\b/.test(key)) return [];
    if (key.endsWith(".0.type") && /^[0-8]$/.test(text)) keys.push(key);
  }
  return keys;
}

function findWrappedKeys({ texts }: MessageTable): string[] {
  const keys: string[] = [];
  for (const key of texts.keys()) {
    if (/\.(message|string|translation)$/.test(key)) keys.push(key);
    else if (!/^smartling\.|\.(description|developer_comment|notes)$/.test(key)) return [];
  }
  return keys;
}

/** It is asked once a table is whole: on loading, or by the checks. */
export const familiesIn: (table: MessageTable) => Families = /* @__PURE__ */ oncePer((table) => ({
  pluralGroups: findPluralGroups(table),
  extensionKeys: findExtensionKeys(table),
  treeKeys: findTreeKeys(table),
  wrappedKeys: findWrappedKeys(table),
}));

/** vue-i18n's `car | cars`. In a title such as `Home | Acme`, no word is another's inflection. */
export function hasBarredForms(text: string): boolean {
  const forms = text.length > 1000 ? [] : text.split("|");
  if (forms.length < 2 || forms.length > 6) return false;
  if (/(?<!\{)\{(count|n)\}/.test(text) && text.includes(" | ")) return true;
  const [before, last] = forms
    .slice(-2)
    .map((form): string[] => form.toLowerCase().match(/\p{L}+/gu) ?? []);
  return before!.some((word) => {
    const stem = word.slice(0, Math.max(word.length - 1, 3));
    const isInflected = (each: string): boolean =>
      each !== word && each.startsWith(stem) && Math.abs(each.length - word.length) < 4;
    return word.length > 2 && !last!.includes(word) && last!.some(isInflected);
  });
}
