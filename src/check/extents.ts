// How far a problem reaches from its offset, and what to write there instead.
import { FormatWithError } from "../errors";
import { miscasedIn } from "../formats/slips";
import { includedKey, placeholdersIn, type PlaceholderNode } from "../parse/nodes";
import { slipInPath } from "../parse/path-slips";
import { STRAIGHT_QUOTES } from "../parse/slips";
import type { Use } from "../parse/uses";
import type { Settings } from "../render/types";
import { closestTo, suggestedIn } from "../suggest";
import type { Parsed } from "./parsed";
import type { Finding } from "./problem";
import { reachablePaths, spellPath } from "./spell-path";

export interface Extent {
  readonly end: number;
  readonly suggestion?: string;
}

const LONGEST_STRETCH = 200;

/** A block's own part, without its branches. */
function endOfHead({ block, end }: PlaceholderNode, source: string): number {
  const [first] = block?.branches ?? [];
  return first ? source.slice(0, first.start).trimEnd().length : end;
}

/** Where no node starts: a placeholder that does not parse, quoted text, or one word. */
function endOfStretch(source: string, offset: number, { open, close }: Settings): number {
  const [line = ""] = source.slice(offset, offset + LONGEST_STRETCH).split(/[\r\n]/, 1);
  if (line.startsWith(open)) {
    const inside = line.slice(open.length).split(open)[0]!;
    const closer = inside.indexOf(close);
    const halfClosed = inside.indexOf(close[0]!) + 1;
    return (
      offset +
      open.length +
      (closer < 0 ? halfClosed || inside.trimEnd().length : closer + close.length)
    );
  }
  if (line.startsWith(close)) return offset + close.length;
  const word = /^(?:[“”„‘‚«][^“”‘’»]*[“”‘’»]|[=!&|<>]+|[^\s[\]()]+|.)/u
    .exec(line)?.[0]
    .split(close)[0];
  return Math.min(offset + (word?.length || 1), source.length);
}

export class ExtentFinder {
  readonly #source: string;
  readonly #settings: Settings;
  readonly #nodes = new Map<number, PlaceholderNode>();
  readonly #uses = new Map<PlaceholderNode, Use>();

  constructor(source: string, parsed: Parsed | FormatWithError, settings: Settings) {
    this.#source = source;
    this.#settings = settings;
    if (parsed instanceof FormatWithError) return;
    for (const node of placeholdersIn(parsed.nodes)) this.#nodes.set(node.start, node);
    for (const use of parsed.uses) this.#uses.set(use.node, use);
  }

  extentOf(finding: Finding): Extent {
    const { offset = 0 } = finding;
    const source = this.#source;
    const node = this.#nodes.get(offset);
    const end =
      finding.end ??
      (node ? endOfHead(node, source) : endOfStretch(source, offset, this.#settings));
    const written = source.slice(offset, end);
    const suggestion = finding.isElsewhere
      ? undefined
      : (finding.suggestion ?? this.#mend(written, finding, node));
    return suggestion === undefined || suggestion === written ? { end } : { end, suggestion };
  }

  #mend(written: string, finding: Finding, node: PlaceholderNode | undefined): string | undefined {
    const { code, message } = finding;
    const { open, close, syntax } = this.#settings;
    if (message.includes(STRAIGHT_QUOTES)) return written.replace(/[“”„‘’‚«»]/g, '"');
    if (node && !syntax) {
      const slip = slipInPath(node, this.#settings);
      if (slip?.message === message) {
        return node.block || slip.ours.includes("…") ? undefined : slip.ours;
      }
      if (code === "unknown-placeholder") return this.#mendPath(written, node);
    }
    if (!node && written === close && message.startsWith("Lone")) return close + close;
    if (
      !node &&
      message.startsWith("Unclosed") &&
      close.length > 1 &&
      written.startsWith(open) &&
      written.endsWith(close[0]!)
    ) {
      return written.slice(0, -1) + close;
    }
    const [wrong, right] = suggestedIn(message) ?? this.#miscased(code, node) ?? [];
    const isInFormat = node && includedKey(node) === undefined;
    const at = wrong
      ? written.indexOf(wrong, isInFormat ? written.indexOf(node.path) + node.path.length : 0)
      : -1;
    return at < 0 ? undefined : written.slice(0, at) + right! + written.slice(at + wrong!.length);
  }

  #miscased(
    code: Finding["code"],
    node: PlaceholderNode | undefined,
  ): [string, string] | undefined {
    for (const step of code.endsWith("-format") ? (node?.format?.split("|") ?? []) : []) {
      const right = miscasedIn(step, this.#settings);
      if (right) return [step.trim().slice(0, right.length), right];
    }
    return undefined;
  }

  /** The closest of the fields as they are written at that place, which inside a list is not as they are listed. */
  #mendPath(written: string, node: PlaceholderNode): string | undefined {
    const use = this.#uses.get(node);
    const at = written.indexOf(
      node.path,
      written.startsWith(this.#settings.open) ? this.#settings.open.length : 0,
    );
    if (!use || at < 0) return undefined;
    const isTight = !!node.role || node.block?.kind === "if";
    const spelt = reachablePaths(this.#settings.fields ?? []).flatMap(
      (path) => spellPath(path, use.around, isTight) ?? [],
    );
    const right = spelt.includes(node.path) ? undefined : closestTo(node.path, spelt);
    return right && written.slice(0, at) + right + written.slice(at + node.path.length);
  }
}
