// Liquid's `date`, as our patterns.
import { attempt, quote } from "../../base/errors";
import { fullSettings } from "../../options/defaults";
import { renderSource } from "../../render/program";
import { unsupported } from "../findings";
import { isNumeric, sure } from "../known";
import { choose, literalOf, pathAt, withSteps, type Simple, type Value } from "../values";
import type { Writer } from "../writer";
import { isTruthy } from "./tests";

/** Each code's pattern with its usual padding, and with none. */
const CODES: Readonly<Record<string, readonly [padded: string, bare?: string]>> = {
  a: ["ddd"],
  A: ["dddd"],
  b: ["MMM"],
  h: ["MMM"],
  B: ["MMMM"],
  d: ["dd", "d"],
  e: ["d|right(2)", "d"],
  H: ["HH", "H"],
  I: ["hh", "h"],
  k: ["H|right(2)", "H"],
  l: ["h|right(2)", "h"],
  L: ["fff", ""],
  m: ["MM", "M"],
  M: ["mm", "m"],
  p: ["tt"],
  P: ["tt|lower"],
  S: ["ss", "s"],
  y: ["yy", "y"],
  Y: ["yyyy"],
  z: ['zzz|replace(":", "")'],
};

const SHORT_FORMS: Readonly<Record<string, string>> = {
  "%F": "%Y-%m-%d",
  "%D": "%m/%d/%y",
  "%T": "%H:%M:%S",
  "%R": "%H:%M",
  "%r": "%I:%M:%S %p",
};

const TEXTS: Readonly<Record<string, string>> = { "%": "%", n: "\n", t: "\t" };

/** A run of text, or a pattern with its steps. */
type Part = { readonly text: string } | { readonly pattern: string };

function partOf(code: string): Part {
  const [, flags, letter = ""] = /^%([-^:]?)(.)$/s.exec(code) ?? [];
  if (flags === "" && TEXTS[letter]) return { text: TEXTS[letter] };
  const [padded, bare = padded] = CODES[letter] ?? [];
  const byFlag: Readonly<Record<string, string | false | undefined>> = {
    "": padded,
    "-": bare,
    "^": padded && `${padded}|upper`,
    ":": letter === "z" && "zzz",
  };
  const pattern = byFlag[flags ?? "none"];
  return pattern
    ? { pattern }
    : unsupported(`${code} in a date's format`, "write the format anew, as a pattern");
}

/** One letter alone would be a standard format. */
function asSteps(pattern: string): string {
  return pattern.replace(/^(?=[a-zA-Z](\||$))/, "%");
}

/** All the parts as one pattern, where none has steps and no text needs more than quotes. */
function asOnePattern(parts: readonly Part[]): string | undefined {
  const spelt = parts.map((part, index) => {
    if ("pattern" in part) {
      const before = parts[index - 1];
      return part.pattern.includes("|") ||
        (before && "pattern" in before && before.pattern[0] === part.pattern[0])
        ? undefined
        : part.pattern;
    }
    if (/['"\\{}|[\]<>\p{Cc}]/u.test(part.text)) return undefined;
    const isAtEdge = !index || index === parts.length - 1;
    return /^[ ,./:-]+$/.test(part.text) && !isAtEdge
      ? part.text
      : part.text.replace(isAtEdge ? /.+/ : /[^ ].*[^ ]|[^ ]/, "'$&'");
  });
  const pattern = spelt.includes(undefined) ? undefined : asSteps(spelt.join(""));
  // A pattern that looks like a slip, as minutes in a month's place do, is refused.
  return pattern &&
    typeof attempt(() => renderSource(`<0:${pattern}>`, [new Date(0)], fullSettings)) === "string"
    ? pattern
    : undefined;
}

export function namesTheTime({ literal }: Simple): boolean {
  return literal === "now" || literal === "today";
}

function asDate(writer: Writer, value: Simple): Simple {
  const { known, label } = value;
  if (namesTheTime(value)) {
    return { ...pathAt("now", sure("instant"), label), head: "$now" };
  }
  if (isNumeric(known)) {
    writer.findings.assume(value, ["number"], "read as seconds");
    return withSteps(value, ["epoch(s)"], known);
  }
  if (known.isSure && (known.kind === "day" || known.kind === "date" || known.kind === "text")) {
    writer.findings.warn(
      "a date in text",
      `${quote(label)} was read by JavaScript, which takes more spellings, and takes a day for its midnight in UTC`,
    );
  } else writer.findings.assume(value, ["instant"], "formatted");
  // A pattern that followed another would be more of it.
  return known.kind === "text" ? writer.named(value) : value;
}

export function formatDate(
  writer: Writer,
  value: Simple,
  [format, zone]: readonly Simple[],
): Value {
  if (value.literal === null) return value;
  if (typeof format?.literal !== "string" || !format.literal) {
    unsupported("a date whose format is not written out", "write it in the template");
  }
  if (zone && typeof zone.literal !== "string") {
    unsupported("a date's zone that is no name", "write it as Europe/Berlin");
  }
  const found = asDate(writer, value);
  const date = zone ? withSteps(found, [`zone(${zone.head})`], found.known) : found;
  const expanded = format.literal.replace(/%./gs, (code) => SHORT_FORMS[code] ?? code);
  const pieces = expanded.match(/%[-_0^#:]*\d*[EO]?.|[^%]+|%/gs)!;
  const parts = pieces.map((piece) =>
    piece.length > 1 && piece.startsWith("%") ? partOf(piece) : { text: piece },
  );
  const text = sure("text", value.known.mayBeNil && found.head !== "$now");
  const whole = parts.some((part) => "pattern" in part) ? asOnePattern(parts) : undefined;
  // Under a name, a pattern makes empty text of null.
  const tail = text.mayBeNil ? "or(null)" : undefined;
  if (whole) return { ...withSteps(date, [whole], text), tail };
  const each = parts.map((part) =>
    "text" in part ? literalOf(part.text) : withSteps(date, [asSteps(part.pattern)], sure("text")),
  );
  const joined: Value = each.length === 1 ? each[0]! : { type: "joined", parts: each };
  const isThere = text.mayBeNil
    ? isTruthy(writer, {
        ...value,
        known: { ...value.known, kind: value.known.kind ?? "instant", isSure: true },
      })
    : true;
  return choose(isThere, joined, literalOf(null));
}
