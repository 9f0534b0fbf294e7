// The checks on one message, alone and beside the default locale's.
import { FormatWithError, quote } from "../errors";
import { isCall, splitChain } from "../formats/chain";
import { patternOf } from "../formats/pattern";
import { traitsOf } from "../formats/pattern-traits";
import { findLocale } from "../locale/locale";
import { categoryOfCount } from "../locale/plural-rules";
import type { Settings } from "../options/settings";
import { foldCase, step } from "../resolve/step";
import { suggest } from "../suggest";
import type { Syntax } from "../syntax/cursor";
import { isCounted, type Block, type Node, type PlaceholderNode } from "../syntax/nodes";
import { formatFault } from "./check-format";
import type { Finding } from "./problem";

/** A placeholder, with its path spelt out from the root. */
interface Use {
  readonly node: PlaceholderNode;
  /** Undefined beneath quoted text. A list's item is `[]`. */
  readonly path: string | undefined;
}

export interface Parsed {
  readonly source: string;
  readonly uses: readonly Use[];
}

/** `within` is the path of the innermost block's value. */
export function usesIn(nodes: readonly Node[], within: string | null = ""): Use[] {
  return nodes.flatMap((node) => {
    if (node.type === "text") return [];
    const base = node.scope === "root" ? "" : node.scope === "current" ? within : null;
    const path = base === null ? undefined : [...(base ? [base] : []), ...node.keys].join(".");
    const inner = (node.block?.branches ?? []).flatMap(({ label, nodes: body }) => {
      const isItem = node.block!.kind === "list" && label === "each";
      return usesIn(body, path === undefined ? null : path + (isItem ? "[]" : ""));
    });
    return [{ node, path }, ...inner];
  });
}

function pointAt(source: string, offset: number, message: string): string {
  return new FormatWithError("invalid-template", message, { source, offset }).message;
}

/** Categories that only fractions or millions reach are not asked for. */
function missingForms({ kind, branches }: Block, tag: string): string[] {
  const locale = findLocale(tag);
  const labels = new Set(branches.map(({ label }) => label));
  const missing = new Set<string>();
  for (let count = 0; locale && count <= 1000; count++) {
    const category = categoryOfCount(count, kind === "ordinal" ? kind : "cardinal", locale);
    if (!labels.has(category) && !labels.has(`=${count}`)) missing.add(category);
  }
  return [...missing];
}

export function* checkAlone(
  { source, uses }: Parsed,
  tag: string,
  settings: Settings,
): Generator<Finding> {
  for (const { node } of uses) {
    const { block, start } = node;
    const format = block ? isCounted(block) && block.argument : node.format;
    const fault = format && formatFault(format, settings);
    if (fault) yield ["unknown-format", pointAt(source, start, fault.message)];
    const missing = isCounted(block) ? missingForms(block!, tag) : [];
    if (missing.length) {
      yield [
        "plural-forms",
        pointAt(
          source,
          start,
          `${tag} also needs ${missing.map((form) => `${form}[…]`).join(" ")}`,
        ),
      ];
    }
  }
}

export function* checkFullWidth(source: string, { open, close }: Syntax): Generator<Finding> {
  const either = (delimiter: string): string =>
    [...delimiter]
      .map((char) => {
        const code = char.codePointAt(0)!;
        return `[\\u{${code.toString(16)}}${code < 127 ? `\\u{${(code + 0xfee0).toString(16)}}` : ""}]`;
      })
      .join("");
  if (!/[！-～]/.test(source)) return;
  const shape = new RegExp(
    `${either(open)}[\\p{L}\\p{N}_. ]{1,60}(?:[,:：].{0,40}?)?${either(close)}`,
    "gu",
  );
  for (const { 0: found, index } of source.matchAll(shape)) {
    if (found.startsWith(open) && found.endsWith(close)) continue;
    yield [
      "full-width-delimiter",
      pointAt(source, index, `A full-width delimiter is plain text; write ${open} and ${close}`),
    ];
  }
}

/** Translators reorder the parts of a custom date on purpose. */
function isCustomDate(format: string): boolean {
  const { showsDate, showsNumber } = traitsOf(patternOf(format));
  return format.length > 1 && showsDate && !showsNumber;
}

/** The .NET format in a chain; case and padding are the translator's to choose. */
function patternIn(
  { block, format = "" }: PlaceholderNode,
  settings: Settings,
): string | undefined {
  if (block) return isCounted(block) ? (block.argument ?? "") : undefined;
  const { steps } = splitChain(format, settings);
  const shaping = steps.filter((each) => !isCall(each) || !TEXT_FORMATTERS.includes(each.name));
  return shaping
    .map((each) => (isCall(each) ? `${each.name}(${each.args.join()})` : each.text))
    .join("|");
}

const TEXT_FORMATTERS = [
  "upper",
  "lower",
  "capitalize",
  "title",
  "trim",
  "default",
  "replace",
  "truncate",
  "left",
  "right",
  "center",
];

export function* checkAgainst(
  translation: Parsed,
  original: Parsed,
  settings: Settings,
): Generator<Finding> {
  const { globals, ignoreCase } = settings;
  const nameOf = ({ path }: Use): string =>
    (ignoreCase ? foldCase(path!) : path!).replace(/(\[\])+$/, "");
  const named = ({ uses }: Parsed): Use[] => uses.filter(({ path }) => path !== undefined);
  const isGlobal = ({ path }: Use): boolean =>
    typeof globals === "function" ||
    [path!, path!.split(/[.[]/)[0]!].some(
      (key) => step(globals, key, { anyCase: ignoreCase ? new Map() : undefined }) !== undefined,
    );
  // `<.>` takes its block's format, so only a format of its own is compared.
  const formatOf = ({ node }: Use): string[] => {
    const pattern =
      node.scope === "current" && !node.keys.length && !node.format
        ? undefined
        : patternIn(node, settings);
    return pattern === undefined || (node.block && !pattern) ? [] : [pattern];
  };
  const known = new Map<string, string[]>();
  for (const use of named(original)) {
    known.set(nameOf(use), [...new Set([...(known.get(nameOf(use)) ?? []), ...formatOf(use)])]);
  }

  const seen = new Set<string>();
  for (const use of named(translation)) {
    const name = nameOf(use);
    const formats = known.get(name);
    const at = (message: string): string => pointAt(translation.source, use.node.start, message);
    if (!formats && !seen.has(name) && !isGlobal(use)) {
      const has = [...known.keys()].slice(0, 8).map(quote).join(", ") || "none";
      const hint = /^\d+$/.test(name) ? "" : suggest(name, [...known.keys()]);
      yield [
        "unknown-placeholder",
        at(`${quote(use.path!)} is not in the original, which has ${has}${hint}`),
      ];
    }
    const [format] = formatOf(use);
    const agrees = (other: string): boolean =>
      other === format || (isCustomDate(other) && isCustomDate(format!));
    if (format !== undefined && formats?.length && !formats.some(agrees)) {
      const show = (text: string): string => (text ? `the format ${quote(text)}` : "no format");
      yield [
        "format-mismatch",
        at(`${quote(use.path!)} has ${show(format)}, but the original has ${show(formats[0]!)}`),
      ];
    }
    seen.add(name);
  }
  const dropped = [...known.keys()].filter((name) => !seen.has(name));
  if (dropped.length) yield ["dropped-placeholder", `Leaves out ${dropped.map(quote).join(", ")}`];
}
