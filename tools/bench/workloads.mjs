// What is timed: 50 templates for each kind of work, each with its own keys and 16 sets of values.

const TEMPLATES = 50;
const VARIANTS = 16;
const NOUNS = "user order city item team file task room song book".split(" ");
const TRAITS = "Name Title Label Code Note".split(" ");
const WORDS = "Ada,Grace Hopper,Linus,Lisbon,espresso,blue,North wing,Kim".split(",");
const OPENINGS = ["Hello ", "Top result for ", "We sent ", "Today ", "Reminder for "];

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const key = (index, shift) => NOUNS[(index + shift * 3) % 10] + TRAITS[Math.floor(index / 10)];
const word = (seed) => WORDS[seed % WORDS.length];

/** `pieces` alternates text and holes; a hole is `{ path, kind }`. */
function cases(makePieces, makeData) {
  return times(TEMPLATES, (index) => {
    const keys = [0, 1, 2].map((shift) => key(index, shift));
    return {
      pieces: [OPENINGS[index % 5], ...makePieces(...keys), ` (${index}).`],
      // Through JSON, as data arrives in a real program.
      data: times(VARIANTS, (variant) =>
        JSON.parse(JSON.stringify(makeData(keys, index * VARIANTS + variant)), (_, value) =>
          value?.time ? new Date(value.time) : value,
        ),
      ),
    };
  });
}

const hole = (path, kind = "plain") => ({ path, kind });

const flat = () =>
  cases(
    (a, b, c) => [hole(a), " has ", hole(b), " new messages in ", hole(c)],
    ([a, b, c], seed) => ({ [a]: word(seed), [b]: (seed * 37) % 500, [c]: word(seed * 3 + 1) }),
  );

const nested = () =>
  cases(
    (a, b, c) => [
      hole(`${a}.${b}`),
      " has ",
      hole(`${b}[1].${c}`),
      " new messages in ",
      hole(`${c}.${a}`),
    ],
    ([a, b, c], seed) => ({
      [a]: { [b]: word(seed) },
      [b]: [{ [c]: 0 }, { [c]: (seed * 37) % 500 }],
      [c]: { [a]: word(seed + 5) },
    }),
  );

const numbers = () =>
  cases(
    (a, b) => [hole(a, "currency"), " for ", hole(b, "integer")],
    ([a, b], seed) => ({ [a]: ((seed * 104729) % 1e7) / 100, [b]: (seed * 7919) % 1e5 }),
  );

const CURRENCIES = ["USD", "EUR", "GBP", "CHF"];

const cents = () =>
  cases(
    (a) => [hole(a, "cents")],
    ([a], seed) => ({ [a]: (seed * 104729) % 1e7, code: CURRENCIES[seed % CURRENCIES.length] }),
  );

const dates = () =>
  cases(
    (a) => [hole(a, "date")],
    ([a], seed) => ({ [a]: { time: Date.UTC(2000, 0, 1) + seed * 1.1e9 } }),
  );

const isoDates = () =>
  cases(
    (a) => [hole(a, "iso")],
    ([a], seed) => ({ [a]: new Date(Date.UTC(2000, 0, 1) + seed * 1.1e9).toISOString() }),
  );

// One product in five has something to escape.
const PRODUCTS = ["Espresso cup", "Salt & pepper", "Notebook", "Reading lamp", "Wool socks"];

const email = () =>
  cases(
    (a, b) => ["<h1>", hole(a, "escaped"), "</h1>", hole(b, "items")],
    ([a, b], seed) => ({
      [a]: word(seed),
      [b]: times(10, (item) => ({
        name: PRODUCTS[(seed + item) % PRODUCTS.length],
        colour: word(seed + item),
        quantity: 1 + ((seed + item * 7) % 12),
        isGift: (seed + item) % 3 === 0,
      })),
    }),
  );

const plural = () =>
  cases(
    (a) => [hole(a, "plural")],
    ([a], seed) => ({ [a]: seed % 3 === 2 ? 2 + ((seed * 37) % 900) : seed % 3 }),
  );

const PLAIN_PEERS = [
  "micromustache",
  "pupa",
  "regex + lodash.get",
  "sffjs",
  "i18next",
  "eta",
  "handlebars",
  "mustache",
  "liquidjs",
];
const ICU_PEERS = ["intl-messageformat", "@messageformat/core"];

const AHEAD_PEERS = ["@messageformat/core's modules", "Lingui", "Paraglide"];
const ahead = (title, cases, peers) => ({
  title: `${title}, compiled ahead of time`,
  ours: "format-with, ahead of time",
  cases,
  call: "compiled",
  baseline: "hand-written",
  peers,
});

const byPlugin = (title, cases) => ({
  ...ahead(title, cases, []),
  title: `${title}, in a call that the plug-in compiled`,
  ours: "format-with, by the plug-in",
  needs: "plugin.mjs",
});

/** `call` is how a contender is used, and `ours` which of our ways in is timed. The last release may lack the file that a row `needs`. */
export const workloads = {
  flatByPlugin: byPlugin("three flat placeholders", flat),
  nestedByPlugin: byPlugin("three nested paths", nested),
  numbersByPlugin: byPlugin("<Total:C> and <Qty:N0>", numbers),
  flatAhead: ahead("three flat placeholders", flat, AHEAD_PEERS),
  nestedAhead: ahead("three nested paths", nested, []),
  pluralAhead: ahead("a plural with three branches", plural, AHEAD_PEERS),
  flatByLoad: {
    ...ahead("three flat placeholders", flat, []),
    title: 'the flat message through load("en-GB"), from the module of en',
    ours: "format-with, by load",
  },
  flat: {
    title: "three flat placeholders, by compile",
    cases: flat,
    call: "compiled",
    baseline: "hand-written",
    peers: [...PLAIN_PEERS, "string-template", ...ICU_PEERS],
  },
  direct: {
    title: "the same through formatWith(text, data)",
    cases: flat,
    call: "direct",
    baseline: "hand-written",
    peers: ["string-template", "micromustache", "pupa", "regex + lodash.get", "sffjs", "mustache"],
  },
  nested: {
    title: "three nested paths with an index, by compile",
    cases: nested,
    call: "compiled",
    baseline: "hand-written",
    peers: PLAIN_PEERS,
  },
  numbers: {
    title: "<Total:C> and <Qty:N0>",
    cases: numbers,
    call: "compiled",
    baseline: "hand-written",
    peers: ["sffjs", "i18next", ...ICU_PEERS],
  },
  cents: {
    title: "<cents:divide(100)|currency(…)>, with the code from the data",
    cases: cents,
    call: "compiled",
    baseline: "hand-written",
    peers: [],
  },
  dates: {
    title: "<At:MMMM d, yyyy> in Europe/Berlin",
    cases: dates,
    call: "compiled",
    baseline: "hand-written",
    peers: ["intl-messageformat"],
  },
  iso: {
    title: "the same, from ISO text",
    cases: isoDates,
    call: "compiled",
    baseline: "hand-written",
    peers: [],
  },
  email: {
    title: "an HTML e-mail of ten items, escaped",
    cases: email,
    call: "html",
    baseline: "hand-written",
    peers: ["mustache", "liquidjs", "handlebars"],
  },
  plural: {
    title: "a plural with three branches",
    cases: plural,
    call: "compiled",
    baseline: "hand-written",
    peers: ICU_PEERS,
  },
  first: {
    title: "first use of a template never seen",
    cases: flat,
    call: "direct",
    isFresh: true,
    baseline: "hand-written",
    peers: ["micromustache", "string-template", "pupa", "regex + lodash.get", "mustache"],
  },
  catalogue: {
    title: "t(key, data) from a catalogue",
    cases: flat,
    call: "catalogue",
    baseline: "i18next",
    peers: [],
  },
  icu: {
    title: "a plural in ICU syntax",
    ours: "format-with, ICU",
    cases: plural,
    call: "compiled",
    baseline: "intl-messageformat",
    peers: [],
  },
  i18next: {
    title: "t(key, data) in i18next's syntax",
    ours: "format-with, i18next",
    cases: flat,
    call: "catalogue",
    baseline: "i18next",
    peers: [],
  },
  options: {
    title: "a new options object each call",
    cases: flat,
    call: "withOptions",
    baseline: "format-with",
    baselineCall: "compiled",
    peers: [],
  },
};
