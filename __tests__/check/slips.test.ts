// Templates that render with no error, and give what nobody meant.
import { checkTemplate } from "../../src";

const double = { delimiters: ["{{", "}}"] };
const code = { delimiters: ["{", "}"], onMissing: "keep" };

test.each([
  ["{{p:select &quot;pro&quot;[a] other[b]}}", "HTML editor", double],
  ['{{if p is "R&amp;D" then[a]}}', "&amp;", double],
  ["{{p:or(&#39;none&#39;)}}", "HTML editor", double],
  ["<d:d|g>", "a bar in it"],
  ["<d:d|C>", "a bar in it"],
  ["<n:0.00|C>", "a bar in it"],
  ["<d:h a>", "write tt"],
  ["<d:MMM d, h.mm A>", "write tt"],
  ["<d:zone(BST)|t>", "Asia/Dhaka"],
  ["<d:zone(ist)|t>", "Area/City"],
  ["<d:zone(EST)|t>", "no summer time"],
  ["rm <files:list>", 'list(" ")', { escape: "shell" }],
  ["?ids=<ids:list(or)>", 'word "or"', { escape: "url" }],
  ['[<ids:list each["<.>"]>]', 'list(", ")', { escape: "json" }],
  ["if (x) {// note\n y() }", "starts a comment", code],
  ["if (x) { // note\r\n y() }", "starts a comment", code],
])("%j gets a warning that says %s", (template, words, options = {}) => {
  expect(checkTemplate(template, options)).toMatchObject([
    { severity: "warning", message: expect.stringContaining(words) },
  ]);
});

test.each([
  ['{{p:replace("&quot;", "")}} &quot;{{p}}&quot;', double],
  ["<d:yyyy|MM|dd> <d:h tt> <d:h 'a'>"],
  ["<d:zone(UTC)|t> <d:zone(CET)|t> <d:zone(own)|t>"],
  ['rm <files:list(" ")>', { escape: "shell" }],
  ["<files:list>", { escape: "html" }],
  ["a {// note} b", code],
  ["a {// two\nlines} b", { delimiters: ["{", "}"] }],
])("%j gets none", (template, options = {}) => {
  expect(checkTemplate(template, options)).toEqual([]);
});

test.each([
  ["Tokio", "did you mean zone(Asia/Tokyo)?"],
  ['"New York"', "did you mean zone(America/New_York)?"],
  ["Europe/Berln", "did you mean zone(Europe/Berlin)?"],
  ["Atlantis", "has the form Area/City"],
])("the unknown zone %s is told: %s", (name, advice) => {
  const [{ message }] = checkTemplate(`<d:zone(${name})>`);
  expect(message.endsWith(advice)).toBe(true);
});
