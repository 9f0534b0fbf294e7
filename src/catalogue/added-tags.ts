// Finds the tags that a translation has, and its original does not.
import { relativesOf } from "../locale/matching";
import { closedTagNames } from "../parse/tag-shape";
import type { AddedTags } from "../render/types";
import { holdsOriginals, type CatalogueState, type Translation } from "./state";

/** Where a page takes the text as HTML, a translator may add these. */
const HTML_TAG =
  /^([abipqsu]|[bh]r|em|strong|small|span|code|mark|su[bp]|abbr|bd[io]|wbr|div|[ou]l|li|img)$/i;

/** In i18next's syntax, a language may have forms and contexts that the original lacks. */
function originalTextsOf(state: CatalogueState, key: string): string[] {
  const forms = state.settings.syntax?.keys;
  const base = forms?.splitPlural(key)?.base ?? key;
  const bases = forms ? [base, base.replace(/_[^_.]+$/, "")] : [];
  const keys = [key, ...bases.flatMap((each) => [each, `${each}_one`, `${each}_other`])];
  return relativesOf(state.defaultLocale, state.translations.values()).flatMap(({ messages }) =>
    keys.flatMap((each) => messages.texts.get(each) ?? []),
  );
}

/** For a message in ICU or i18next, where a tag with no function would be shown as text. */
export function addedTagsOf(translation: Translation, key: string): AddedTags | undefined {
  const { state, locale, messages } = translation;
  const own = closedTagNames(messages.texts.get(key)!);
  const original = own.size && !holdsOriginals(state, locale) && originalTextsOf(state, key).join();
  if (!original) return undefined;
  const known = closedTagNames(original);
  const replacesOne = [...known].some((name) => !own.has(name));
  const names = [...own].filter(
    (name) =>
      !known.has(name) && !original.includes(`<${name}>`) && (replacesOne || !HTML_TAG.test(name)),
  );
  return names.length ? { names, areHtml: names.every((name) => HTML_TAG.test(name)) } : undefined;
}
