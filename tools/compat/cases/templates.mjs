// Generated templates, each with the values that its paths lead to.
import { isBefore } from "../releases.mjs";
import { formatsOf } from "./formats.mjs";
import { ALL_VALUES, namesOf } from "./values.mjs";

const TEXTS = ["Hi ", ", ", "««", "a »» b", "\n", "[x]", "it's", '«"]"»', '«"pad",-5»', "é👍"];
const ODD_PATHS = [
  "gone",
  "gone.name",
  "app",
  ".",
  "0",
  "V0",
  "a.b",
  'odd["x y"]',
  "constructor",
  "@id",
];
const INSIDE = ["«.»", "«.»", "«.,4»", "«.name»", "«.xs:list»", "«.:N1»", "«.:upper»"];
const LATER_PIECES = ["«@part»", "«@part,20»", "«@gone»", "«@loop»", "«x.name»", "«i»", "<b>!</b>"];
const DAMAGE = [..."«»[]():,.|\"' \\"];

const SUBJECTS = {
  number: namesOf("number", "numeral"),
  date: namesOf("date", "wall", "time"),
  text: namesOf("text"),
  list: namesOf("list"),
};

// In a block, § is a branch's body, and ¶ a placeholder that stands as an argument.
const BLOCKS = [
  ["number", "plural =0[§] one[§] other[«.» §]"],
  ["number", "plural(F1) =1.0[§] one[«.»] few[§] other[«.»]"],
  ["number", "plural(compact) one[«.»] other[«.»s]"],
  ["number", "ordinal one[«.»st] two[§] other[«.»th]"],
  ["text", 'select Ada[§] "other"[q] 1[one] true[yes] other[§]'],
  ["text", "select null[§] other[§]"],
  ["list", "list"],
  ["list", "list(or) each[§]"],
  ["list", 'list("; ") each[§] empty[§]'],
];
const LATER_BLOCKS = [
  ["text", "if then[§] else[§]"],
  ["list", "if else[§]"],
  ["number", "if(over 1) then[§] else[§]"],
  ["number", "if(from 0, upto ¶) then[§]"],
  ["date", "if(under 2026-03-02) then[§] else[§]"],
  ["text", 'if(is "Ada") then[§] else[§]'],
  ["number", "if(is ¶) then[§] else[§]"],
  ["number", "plural(offset:1) =1[§] one[«.» more] other[«.» §]"],
  ["number", "plural(right(¶)) other[«.»]"],
  ["list", 'list("") each(x, i)[«i» § «x»]'],
  ["list", 'list(", ", " & ") each(x)[§]'],
  ["list", "list(¶) more(2)[«.» more]"],
  ["list", "list more(¶)[§] empty[§]"],
  ["text", "default(¶)|left(¶)"],
];

const DOCUMENT_BLOCKS = [
  ["text", 'select Ada, "x y", null[§] other[§]'],
  ["number", "if(is not 1) then[§] else if v0 and not (v1 or v0 is v1) then[§] else[§]"],
  ["list", "if(has 1) then[«// note»§]"],
  ["number", "times(¶)|divide(3)|plus(0.1)"],
  ["list", "slice(-2)|sum|or(none)"],
  ["text", "or(¶)|slug"],
  ["text", "breaks"],
];

export const INCLUDED = { part: "(«v0»)", loop: "«@loop»" };

/** `uses` has the name of the value at `v0`, `v1` and so on, each with its format. */
export function generateTemplate({ below, pick, several }, since) {
  const isFirst = since === "0.1.0";
  const laterBlocks = isBefore(since, "0.2.4")
    ? LATER_BLOCKS
    : [...LATER_BLOCKS, ...DOCUMENT_BLOCKS];
  const uses = [];

  function placeholder(kind, format) {
    const value = pick(below(8) ? SUBJECTS[kind] : ALL_VALUES);
    const path = `v${uses.push({ value, format }) - 1}`;
    const alignment = below(6) ? "" : pick([",8", ",-12", " , 30 "]);
    return `«${below(15) ? path : pick([path + ".name", path + "[0]", path + ".length"])}${alignment}`;
  }

  function piece(depth) {
    const choice = below(10);
    if (choice < 2) return pick(TEXTS);
    if (choice < 3) return below(3) ? pick(TEXTS) : `«${pick(ODD_PATHS)}»`;
    if (choice < 4) return pick(isFirst || below(2) ? (depth ? INSIDE : TEXTS) : LATER_PIECES);
    if (choice < 7 || depth > 1) {
      const kind = pick(["number", "date", "text"]);
      const format = below(3) ? pick(formatsOf(since, kind)) : "";
      return `${placeholder(kind, format)}${format && `:${format}`}»`;
    }
    const [kind, block] = pick(isFirst || below(2) ? BLOCKS : laterBlocks);
    const start = placeholder(kind, block);
    const body = block.replace(/[§¶]/g, (mark) =>
      mark === "§"
        ? sequence(depth + 1)
        : `«v${uses.push({ value: pick(["2", "5", '"1"']) }) - 1}»`,
    );
    return `${start}:${body}»`;
  }

  const sequence = (depth) => several(depth ? 2 : 3, () => piece(depth));
  const template = sequence(0);
  if (below(8)) return { template, uses };
  const at = below(template.length + 1);
  const damaged =
    template.slice(0, at) + pick(DAMAGE).repeat(below(2)) + template.slice(at + below(2));
  return { template: damaged, uses, isDamaged: true };
}

const FOREIGN = {
  icu: [
    ..."it's |'{'|<b>x</b>|{v0}|{v1}|{gone}|{v0, number}|{v0, number, percent}".split("|"),
    ..."{v0, number, ::currency/EUR .00}|{v2, date, long}|{v2, time, ::Hms}|{v2, date, ::yMMMd}".split(
      "|",
    ),
    "{v0, plural, offset:1 =0 {none} one {# §} other {#}}",
    "{v0, selectordinal, two {#nd} other {§}}",
    "{v1, select, Ada {§} other {§}}",
  ],
  i18next: [
    ..."a }} |<b>x</b>|{{v0}}|{{- v1}}|{{v2}}|{{v3}}|{{v1.name}}|{{gone}}|{{v1, twice}}".split("|"),
    ..."{{v0, number}}|{{v0, currency(EUR)}}|{{v2, datetime}}|{{v3, list}}".split("|"),
    ..."{{v0, relativetime(hour)}}|{{v0, number(minimumFractionDigits: 2)}}|$t(part)".split("|"),
    ...['$t(part, {"v0": "{{v1}}"})', "$t(part, twice)", "$t(gone.{{v1}})"],
  ],
};

export function generateMessage({ below, pick, several }, syntax) {
  const sequence = (depth) =>
    several(3, () => pick(FOREIGN[syntax]).replace(/§/g, () => (depth ? "x" : sequence(1))));
  const uses = ["number", "text", "date", "list"].map((kind) => ({
    value: pick(below(8) ? SUBJECTS[kind] : ALL_VALUES),
  }));
  return { template: sequence(0), uses };
}
