import type * as Yaml from "yaml";
import { loadYaml } from "../../files/libraries";
import type { Dialect, Entry, Spot } from "./types";

function parse(text: string): Spot | undefined {
  const { isMap, isScalar, isSeq, parseDocument } = loadYaml();

  function toSpot(node: Yaml.Node, isInFlow: boolean): Spot {
    const [start, written] = [node.range![0], text.slice(node.range![0], node.range![1])];
    // The blank lines after a block are its own only under the indicator `+`.
    const after = /^[|>]\d?\+/.test(written) ? /\r?\n$/ : /(\r?\n *)*$/;
    const end = start + written.replace(after, "").length;
    if (!isMap(node) && !isSeq(node)) {
      return {
        start,
        end,
        isFlow: isInFlow,
        isEmpty: isScalar(node) && /^(|~|""|'')$/.test(written),
      };
    }
    const isFlow = !!node.flow;
    const entries = isMap(node)
      ? node.items.map(({ key, value }): Entry => {
          const { source = "", range } = key as Yaml.Scalar;
          const spot = toSpot(value as Yaml.Node, isFlow);
          return { name: source, start: range![0], end: spot.end, value: spot };
        })
      : node.items.map((item, index): Entry => {
          const value = toSpot(item as Yaml.Node, isFlow);
          const from = isFlow ? value.start : text.lastIndexOf("-", value.start - 1);
          return { name: `${index}`, start: from, end: value.end, value };
        });
    return { start, end: isFlow ? end : entries.at(-1)!.end, entries, isList: isSeq(node), isFlow };
  }

  const { contents } = parseDocument(text, { uniqueKeys: false, merge: false });
  const root = contents ? toSpot(contents, false) : undefined;
  return root?.isEmpty ? undefined : root;
}

/** YAML's own escapes cover these too, and bare they are line breaks or are forbidden. */
function inDoubleQuotes(text: string): string {
  const escape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(/[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g, escape);
}

const NEEDS_ESCAPE = /[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/u;

/** Other programs may read the file by version 1.1, in which a bare `no` is false, and `1,000` a number. */
function onOneLine(text: string, quote?: string): string {
  if (quote === '"' || NEEDS_ESCAPE.test(text)) return inDoubleQuotes(text);
  if (quote === "'") return `'${text.replaceAll("'", "''")}'`;
  const written = loadYaml().stringify(
    { a: text },
    { version: "1.1", compat: "core", lineWidth: 0 },
  );
  return /^\p{L}/u.test(text) && written === `a: ${text}\n` ? text : inDoubleQuotes(text);
}

/** A block can hold a text whose lines have no blanks at their ends, and that ends in one line break at most. */
function fitsBlock(text: string): boolean {
  return (
    text.includes("\n") &&
    !/^\s|[^\S\n]$|\n\n$|[^\S\n]\n/.test(text) &&
    !NEEDS_ESCAPE.test(text.replaceAll("\n", ""))
  );
}

export const yamlDialect: Dialect = {
  parse,
  isFlow: false,
  spell(text, { indent, step }, old) {
    const [block, comment = ""] = /^[|>][\d+-]*( +#.*)?/.exec(old?.written ?? "") ?? [];
    if ((block || !old) && fitsBlock(text)) {
      const lines = text.replace(/\n$/, "").replace(/^(?=.)/gm, indent + step);
      return `|${text.endsWith("\n") ? "" : "-"}${comment}\n${lines}`;
    }
    const quote = old && /^(?:"|')(?=[^]{2})/.exec(old.written)?.[0];
    return onOneLine(text, quote ?? (old?.isFlow ? '"' : undefined)) + comment;
  },
  spellName: (name) => (name === "<<" ? inDoubleQuotes(name) : onOneLine(name)),
};
