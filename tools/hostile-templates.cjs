// Templates that must be refused with a LimitError. The tests check that under a small heap;
// the benchmark times it.
const nest = (open, depth, core) => open.repeat(depth) + core + "]>".repeat(depth);
const many = (length) => Array.from({ length }, (_, index) => index);

function* endless(make) {
  for (let index = 0; ; index++) yield make(index);
}

function multiplying(core) {
  const templates = many(30).map((level) => [
    level,
    level < 29 ? `<@${level + 1}>`.repeat(9) : core,
  ]);
  return ["<@0>", {}, { templates: Object.fromEntries(templates) }];
}

function cycle() {
  const list = [];
  list.push(list, list);
  return list;
}

/** Each gives `[template, data, options]`. */
module.exports = {
  "width 2,000,000,000": () => ["<a,2000000000>", { a: 1 }],
  "left(2000000000)": () => ["<a:left(2000000000)>", { a: 1 }],
  "precision 999,999,999": () => ["<a:F999999999>", { a: 1 }],
  "100,000 nested blocks": () => [nest("<a:select other[", 1e5, ""), { a: 1 }],
  "lists nested to multiply": () => [nest("<a:list each[", 9, "<.>"), { a: many(100) }],
  "short lists nested deep": () => [nest("<a:list each[", 31, "<.>"), { a: many(2) }],
  "nested lists with no output": () => [nest('<a:list("") each[', 9, ""), { a: many(1000) }],
  "nested lists of wide fields": () => [nest("<a:list each[", 4, "<.,10000>"), { a: many(100) }],
  "nested lists of Intl formats": () => [nest("<a:list each[", 9, "<.:compact>"), { a: many(100) }],
  "replace chained to double": () => [
    `<a:${Array(60).fill("replace(a,aa)").join("|")}>`,
    { a: "a" },
  ],
  "replace, then many passes": () => [
    `<a:left(10000)|replace(" ",${"x".repeat(5000)})${"|upper|lower".repeat(999)}>`,
    { a: "" },
  ],
  "nested lists behind a select": () => [
    nest("<a:list each[<b:select other[", 9, "") + "]>".repeat(9),
    { a: many(100), b: 1 },
  ],
  "a pattern of five million digits": () => [`<a:${"0".repeat(5e6)}>`, { a: 1 }],
  "three million placeholders": () => ["<a>".repeat(3e6), { a: 1 }],
  "half a million blocks": () => ["<a:select other[]>".repeat(5e5), { a: 1 }],
  "a path of five million keys": () => [`<${"a.".repeat(4.9e6)}a>`, { a: 1 }],
  "a million formatters": () => [`<a:${"trim|".repeat(1e6)}trim>`, { a: 1 }],
  "two million arguments": () => [`<a:left(${"1,".repeat(2.5e6)}1)>`, { a: 1 }],
  "a pattern of a million bars": () => [`<a:${"0|".repeat(9e5)}>`, { a: 1 }],
  "a pattern of half a million quotes": () => [`<a:${"'x'".repeat(6e5)}>`, { a: 1 }],
  "a million lists": () => ["<a:list>".repeat(1e6), { a: [] }],
  "100,000 nested blocks, all allowed": () => [
    nest("<a:select other[", 1e5, ""),
    { a: 1 },
    { limits: { nesting: Infinity } },
  ],
  "an array that holds itself, to any depth": () => [
    "<a>",
    { a: cycle() },
    { limits: { nesting: Infinity } },
  ],
  "includes that multiply": () => multiplying("x"),
  "includes that multiply, with no output": () => multiplying(""),
  "named lists nested to multiply": () => [
    nest("<a:list each(x, n)[<n:if(over 1) then[]>", 9, ""),
    { a: many(100) },
  ],
  "arguments that multiply": () => [
    nest("<a:list each[", 3, "<.:replace(<b>,<b>)>"),
    { a: many(200), b: "x" },
  ],
  "thousands of different Intl calls": () => [
    many(6000)
      .map((spaces) => `<a:date(${spaces.toString(2).replace(/0/g, " ").replace(/1/g, "\t")}long)>`)
      .join(""),
    { a: new Date(0) },
  ],
  "a short path that stands for a long one": () => [
    `<${"a.".repeat(2e4)}a:select null[${"<.>".repeat(5000)}] other[]>`,
    {},
    { fields: ["a"] },
  ],
  "a test against 100,000 digits": () => [
    nest("<a:list each[", 2, `<.:if(over ${"9".repeat(1e5)}) then[]>`),
    { a: many(300) },
  ],
  "a long path in an else if, in nested lists": () => [
    nest("<a:list each[", 2, `<if z then[] else if . is ${"o.".repeat(5e4)}a then[]>`),
    { a: many(300) },
  ],
  "a long numeral in nested lists": () => [
    nest("<a:list each[", 2, `<"${"9".repeat(1e5)}":duration(s)>`),
    { a: many(300) },
  ],
  "a long pattern that many counts share": () => [
    `<a:plural(${"#".repeat(9000)}) other[${"<.>".repeat(1e4)}]>`,
    { a: 1 },
  ],
  "a chain of 5,000 includes": () => [
    "<@0>",
    {},
    { templates: Object.fromEntries(many(5000).map((link) => [link, `<@${link + 1}>`])) },
  ],
  "an ICU skeleton of 74,000 fields": () => [
    `{a, date, ::${"yM".repeat(74e3)}}`,
    { a: 1 },
    { syntax: require("../dist/syntaxes.cjs").icu },
  ],
  "names that double a text at each line": () => [
    "<let a = a:replace(x,xx)>\n".repeat(60) + "<a>",
    { a: "x" },
  ],
  "names that square a text at each line": () => [
    "<let a = a:replace(x,<a>)>\n".repeat(60),
    { a: "xx" },
  ],
  "names that square a number at each line": () => ["<let a = a:times(<a>)>".repeat(60), { a: 7 }],
  "100,000 names": () => [
    many(1e5)
      .map((index) => `<let a${index} = a>`)
      .join(""),
    { a: 1 },
  ],
  "sorting in nested lists": () => [
    nest("<a:list each[", 3, "<let b = a:sort|reverse>"),
    { a: many(300).map((index) => `é${(index * 7) % 300}`) },
  ],
  "splitting in nested lists": () => [
    nest("<a:list each[", 3, `<let b = "${"x,".repeat(5e4)}":split(",")>`),
    { a: many(300) },
  ],
  "json of json": () => [`<a:${"json|".repeat(60)}json>`, { a: '"' }],
  "includes with arguments and formats that multiply": () => [
    "<@0>",
    {},
    {
      templates: Object.fromEntries(
        many(30).map((level) => [level, level < 29 ? `<@${level + 1}(a: 1):trim>`.repeat(9) : ""]),
      ),
    },
  ],
  "many wide fields": () => ["<a,10000>".repeat(1e5), { a: 1 }],
  "an endless iterable": () => ["<a:list>", { a: endless((index) => index) }],
  "an endless iterable with no output": () => [
    '<a:list("") each[]>',
    { a: endless((index) => ({ index })) },
  ],
  "an array that holds itself": () => ["<a>", { a: cycle() }],
  "a list of itself": () => [nest("<.:list each[", 32, ""), cycle()],
};
