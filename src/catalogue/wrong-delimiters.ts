import { attempt, FormatWithError } from "../errors";
import { placeholdersIn } from "../syntax/nodes";
import { parseTemplate } from "../syntax/parse";
import { syntaxOf, type CatalogueState, type Translation } from "./state";

const NAME = "\\s*[\\p{L}\\p{N}_.]+\\s*(?:[,:][^{}]{0,40})?";
const STYLES = [
  ["{{", "}}", `\\{\\{${NAME}\\}\\}`],
  ["${", "}", `\\$\\{${NAME}\\}`],
  ["%{", "}", `%\\{${NAME}\\}`],
  ["{", "}", `\\{${NAME}[{}]`],
] as const;

function hasPlaceholder(
  state: CatalogueState,
  translation: Translation,
  key: string,
  text: string,
): boolean {
  const syntax = syntaxOf(state, translation, key);
  // Under the default delimiters, markup parses as placeholders without being any.
  if (!text.includes(syntax.open) || (syntax.open === "<" && /<\/|<br\b/.test(text))) return false;
  const nodes = attempt(() => parseTemplate(text, syntax));
  return !(nodes instanceof FormatWithError) && placeholdersIn(nodes).length > 0;
}

/** Advice, where no message has a placeholder but many would under other delimiters. */
export function adviseDelimiters(state: CatalogueState): string | undefined {
  const styles = STYLES.map(([open, close, shape]) => ({
    open,
    close,
    shape: new RegExp(shape, "u"),
    count: 0,
  }));
  let total = 0;
  for (const translation of state.translations.values()) {
    for (const [key, text] of translation.messages.texts) {
      if (hasPlaceholder(state, translation, key, text)) return undefined;
      const style = text.includes("{") ? styles.find(({ shape }) => shape.test(text)) : undefined;
      if (style && style.open !== syntaxOf(state, translation, key).open) style.count++;
      total++;
    }
  }
  const { open, close, count } = styles.reduce((best, style) =>
    style.count > best.count ? style : best,
  );
  // One such message among many may just be about braces.
  if (count < 2 && count * 4 < Math.max(total, 1)) return undefined;
  return (
    `No message has a placeholder, but ${count} hold${count > 1 ? "" : "s"} ${open}name${close}: ` +
    `set the option delimiters: ["${open}", "${close}"] (--delimiters '${open} ${close}')`
  );
}
