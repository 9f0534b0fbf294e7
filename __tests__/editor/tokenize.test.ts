import fc from "fast-check";
import { parse } from "../../src";
import { complete, tokenize } from "../../src/editor";
import { icu } from "../../src/syntaxes";
import { options } from "../support/authoring";
import { failure } from "../support/helpers";
import { nested } from "../support/templates";

/** Delimiters stand bare, and each other token is marked with its kind's first letter. */
const shown = (text, given = {}) =>
  tokenize(text, given)
    .map(({ kind, start, end }) =>
      kind === "delimiter" ? text.slice(start, end) : `${kind[0]}«${text.slice(start, end)}»`,
    )
    .join("");

test.each([
  ["Hi <User.Name>, <<ok>>", "t«Hi »<p«User.Name»>t«, <<ok>>»"],
  ['< a["b c"] ,-8:N2>', '< p«a["b c"]» ,f«-8»:f«N2»>'],
  ['<a:or("x|y")|left(<n>, 3)|d MMM>', '<p«a»:f«or»(s«"x|y"»)|f«left»(<p«n»>, s«3»)|f«d MMM»>'],
  ['<"[">', '<s«"["»>'],
  ["<// a <b> c>x", "<c«// a <b> c>»t«x»"],
  [
    "<n:plural(N0) =0[no [x]] other[<.> y]>",
    "<p«n»:k«plural»(f«N0») k«=0»[t«no [x]»] k«other»[<p«.»>t« y»]>",
  ],
  ['<s:select a, "b c"[x] other[]>', '<p«s»:k«select» s«a», s«"b c"»[t«x»] k«other»[]>'],
  [
    "<xs:list(or) each(x, n)[.] more(2)[]>",
    "<p«xs»:k«list»(k«or») k«each»(p«x», p«n»)[t«.»] k«more»(s«2»)[]>",
  ],
  ["<n:if(over 2) then[x]>", "<p«n»:k«if»(k«over» s«2») k«then»[t«x»]>"],
  [
    '<if not (from or a[0] is not "x") then[y] else if b over 1 then[] else[z]>',
    '<k«if» k«not» (p«from» k«or» p«a[0]» k«is» k«not» s«"x"») k«then»[t«y»] k«else» k«if» p«b» k«over» s«1» k«then»[] k«else»[t«z»]>',
  ],
])("%s", (text, tokens) => expect(shown(text)).toBe(tokens));

test.each([
  ["Hi <User.Na", "t«Hi »e«<»p«User.Na»"],
  ["<a\n<b>", "e«<»p«a»t«\n»<p«b»>"],
  ["a > <b>", "t«a »e«>»t« »<p«b»>"],
  ["<a,x> <b>", "<p«a»,e«x>»t« »<p«b»>"],
  ["<if a and b", "e«<»k«if» p«a» k«and» p«b»"],
  ["<if a then[prose <b>", "<k«if» p«a» k«then»e«[»t«prose »<p«b»>"],
  ["<if a then[x> y", "<k«if» p«a» k«then»e«[»t«x»>t« y»"],
  ["<if a == 1 then[prose]>", "<k«if» p«a» e«== 1 then»[t«prose»]>"],
  ["<n:plural oen[prose] other[x]>", "<p«n»:k«plural» e«oen»[t«prose»] k«other»[t«x»]>"],
  ["<n:plural one[x]>y", "<p«n»:k«plural» k«one»[t«x»]e«>»t«y»"],
  ["<// never closed", "e«<»c«// never closed»"],
])("half typed or wrong: %j", (text, tokens) => expect(shown(text)).toBe(tokens));

test("it follows the options", () => {
  expect(shown("a}} {{b}}", options)).toBe("t«a}} »{{p«b»}}");
  expect(shown("a < b <c>", { onMalformed: "keep" })).toBe("t«a < b »<p«c»>");
  expect(shown("<a><b>", { limits: { template: 3 } })).toBe("e«<a><b>»");
  failure("invalid-option", () => tokenize("a", { syntax: icu }));
  failure("invalid-template", () => tokenize(undefined));
});

const sound = nested(
  [
    ..."text ¦\n¦<<¦<a.b[0]>¦<a,5:N2|upper>¦<.>¦<@x>¦<// <c> d>".split("¦"),
    '<a:or("<")|left(<n>)>',
  ],
  [
    "<n:plural(offset:1, N0) =0[@] other[@]>",
    '<s:select a, "b"[@] <// c> other[@]>',
    '<xs:list(", ", <s>) each(x, n)[@] more(2)[@]>',
    '<if a or (not b is "]") then[@] else if c has <d> then[@] else[@]>',
    "<n:if(over 2) then[@]>",
  ],
);
const scraps = fc.string({
  unit: fc.constantFrom(
    ..."<>[]():,|.\"'\\ \n😀",
    "a",
    "if ",
    " then[",
    "//",
    "list",
    "select ",
    "plural ",
  ),
  maxLength: 30,
});
const spellings = fc.constantFrom(
  [{}, "<", ">"],
  [{ onMalformed: "keep" }, "<", ">"],
  [{ limits: { nesting: 1, steps: 20 } }, "<", ">"],
  [options, "{{", "}}"],
  [{ delimiters: ["%", "%"] }, "%", "%"],
  [{ delimiters: ["[[", "]]"] }, "[[", "]]"],
  [{ delimiters: ["${", "}"], onMalformed: "keep" }, "${", "}"],
);

function parses(text, given) {
  try {
    return !!parse(text, given);
  } catch {
    return false;
  }
}

/** What is wrong with the answers for a text, which should be nothing. */
function faultsIn(text, given) {
  const tokens = tokenize(text, given);
  const { from, to } = complete(`${text} x`, text.length, given);
  const ends = [0, ...tokens.map(({ end }) => end)];
  return Object.entries({
    gap: tokens.some(({ start, end }, index) => start !== ends[index] || end <= start),
    short: ends.at(-1) !== text.length,
    verdict: tokens.some(({ kind }) => kind === "error") === parses(text, given),
    range: from < 0 || from > text.length || to < text.length || to > text.length + 2,
  }).flatMap(([name, isWrong]) => (isWrong ? `${name} in ${JSON.stringify(text)}` : []));
}

test("tokens cover each text and each of its prefixes, with an error where it does not parse", () => {
  fc.assert(
    fc.property(fc.oneof(sound, scraps), spellings, (written, [given, open, close]) => {
      const text = written.replace(/[<>]/g, (mark) => (mark === "<" ? open : close)).slice(0, 150);
      const prefixes = Array.from({ length: text.length + 1 }, (_, end) => text.slice(0, end));
      expect(prefixes.flatMap((prefix) => faultsIn(prefix, given))).toEqual([]);
    }),
  );
});

test("a name and an include's arguments have tokens of their own", () => {
  const text = '<let due = a.b:round><@pay(label: "x", url: <due>)>';
  const words = tokenize(text).filter(({ kind }) => kind !== "delimiter" && kind !== "punctuation");
  expect(words.map(({ kind, start, end }) => `${kind} ${text.slice(start, end).trim()}`)).toEqual([
    "keyword let",
    "path due",
    "path a.b",
    "format round",
    "path @pay",
    "keyword label:",
    'string "x"',
    "keyword url:",
    "path due",
  ]);
});
