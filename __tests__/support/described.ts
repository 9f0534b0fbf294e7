// Described fields of every kind, data that fits them, and templates drawn from the table of signatures.
import fc from "fast-check";
import { EVERY_ROW } from "./rows";

const INSTANTS = [new Date(0), "2026-07-01T23:30:00+05:30", "2026-03-14T09:30:00Z"];
const INTEGERS = [0, 1, 2, -1, 7, -3, 1234567890, 12n, "0", "42"];

/** Values that fit each kind, among them every one that some step treats apart. */
const VALUES = {
  text: ["", " ", "Ada", "n/a", "0", "12", "false", "EUR", "2026-03-14", "P1M", "1:30", "é😀\n"],
  integer: INTEGERS,
  number: [...INTEGERS, 1.5, -0.25, 0.3, 2.5, 1234.567, "12.50", "0.00"],
  boolean: [true, false],
  day: ["2026-03-14", "2024-02-29"],
  instant: INSTANTS,
  date: [...INSTANTS, "2026-03-14", "2026-03-14T18:20"],
  duration: ["PT0S", "P3DT2H", "01:30:00", "-1.01:02:03"],
  currency: ["EUR", "JPY"],
  zone: ["Asia/Tokyo", "UTC"],
  any: [{}, "n/a", 1.5, 0, true, new Date(0), [1], "12"],
};

export const FIELDS = {
  ...Object.fromEntries(
    Object.keys(VALUES).flatMap((kind) => [
      [kind, { kind }],
      [`${kind}Maybe`, { kind, optional: true }],
    ]),
  ),
  nights: { kind: "integer", min: 1 },
  price: { kind: "number", min: 0 },
  status: { kind: "text", values: ["paid", "open"] },
  code: { kind: "text", values: ["EUR", "USD"] },
  style: { kind: "text", values: ["long", "short"], optional: true },
  stars: { kind: "number", values: [0, 1, 2.5] },
  guest: { kind: "any", optional: true },
  "guest.name": { kind: "text" },
  "guest.age": { kind: "integer", optional: true },
  "rooms[].n": { kind: "number" },
  "rooms[].beds": { kind: "integer", optional: true },
  "rooms[].name": { kind: "text" },
  tags: { kind: "list", optional: true },
  "tags[]": { kind: "text" },
  counts: { kind: "list", min: 1 },
  "counts[]": { kind: "integer", optional: true },
  minutes: { kind: "list" },
  "minutes[]": { kind: "integer" },
  grid: { kind: "list" },
  "grid[]": { kind: "list" },
  "grid[][]": { kind: "number" },
};

function fitting(name) {
  const { kind = "any", optional, values, min = -Infinity } = FIELDS[name] ?? {};
  const inner = Object.keys(FIELDS).filter((each) => !name || each.startsWith(`${name}.`));
  const keys = new Set(inner.map((each) => each.slice(name && name.length + 1).split(/[.[]/)[0]));
  let there;
  if (Object.keys(FIELDS).some((each) => each.startsWith(`${name}[]`))) {
    there = fc.array(fitting(`${name}[]`), { minLength: Math.max(min, 0), maxLength: 3 });
  } else if (keys.size) {
    const members = [...keys].map((key) => [key, fitting(name ? `${name}.${key}` : key)]);
    there = fc.record(Object.fromEntries(members));
  } else there = fc.constantFrom(...(values ?? VALUES[kind].filter((each) => !(each < min))));
  return optional ? fc.oneof(there, there, fc.constantFrom(null, undefined)) : there;
}

export const fittingData = fitting("");

const ROOT_PATHS = [
  ...["minutes", "minutes", "minutes[-1]"],
  ...Object.keys(FIELDS).filter((name) => !name.includes("[")),
  ...["rooms", "rooms.length", "rooms[0].n", "rooms[-2].name", "rooms[1].beds"],
  ...["tags[0]", "tags.length", "counts[0]", "counts[1]", "text.length"],
  ...["rooms", "$today", "$now"],
];

const CONSTANTS = {
  text: ['"-"'],
  sample: ["Abc"],
  number: ["2", "0.5", "-1"],
  addend: ["2", "0.5"],
  position: ["1", "-2"],
  width: ["5"],
  decimals: ["0", "2"],
  count: ["2", "-1"],
  date: ["2026-03-20", "2026-03-20T10:00:00Z"],
  separator: ['"a"', '"-"'],
  operand: ["1", '"Ada"'],
  pattern: ["word"],
  currency: ["EUR"],
  zone: ["Asia/Tokyo", "own"],
  unit: ["meter"],
  timeUnit: ["day"],
  itemPath: ["n", "beds", "name"],
  standIn: ['"none"', '""', "0", "1.5", "2026-03-14", "14:30"],
};
const PATTERNS = ["C", "N0", "D2", "X", "G", "0.0", "000-000", "d", "D", "t", "g", "O", "u"].concat(
  ["yyyy-MM-dd", "HH:mm", "c", "hh\\:mm"],
);

const pick = (...all) => fc.constantFrom(...all);
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((all) => all.join(""));

function stepOver(path) {
  const calls = EVERY_ROW.map(([name, { args, optional = 0 }]) => {
    const argument = (kind) =>
      fc.oneof(pick(...(CONSTANTS[kind] ?? kind)), joined("{{", path, "}}"));
    return fc
      .tuple(fc.tuple(...args.map(argument)), fc.nat(optional))
      .map(([all, left]) => all.slice(0, all.length - left))
      .map((given) => (given.length ? `${name}(${given.join(", ")})` : name));
  });
  const standIn = joined(
    pick("or(", "default("),
    fc.oneof(pick(...CONSTANTS.standIn), joined("{{", path, "}}")),
    ")",
  );
  return fc.oneof(
    { arbitrary: fc.oneof(...calls), weight: 4 },
    { arbitrary: pick(...PATTERNS), weight: 2 },
    standIn,
  );
}

function valueOver(path, mostSteps) {
  const steps = fc.array(stepOver(path), { maxLength: mostSteps });
  return fc
    .tuple(path, steps)
    .map(([own, all]) => `{{${own}${all.length ? ":" : ""}${all.join("|")}}}`);
}

function conditionOver(path) {
  const operand = fc.oneof(pick("0", "1", "2.5", '"paid"', '"EUR"', '"b"', "2026-03-14"), path);
  const test = fc.oneof(
    path,
    joined(path, pick(" is ", " is not ", " over ", " upto ", " from ", " has "), operand),
  );
  return fc.oneof(
    test,
    test,
    joined("not ", test),
    joined(test, pick(" and ", " or ", " and not "), test),
  );
}

/** An argument named `text` or `number` hides the field of that name. */
function includeOver(path) {
  const given = fc.oneof(joined("{{", path, "}}"), pick("0", "1.5", '"a"', "2026-03-14", "null"));
  const passed = joined("(", pick("text", "number", "day"), ": ", given, ")");
  const format = joined(":", stepOver(path));
  const none = fc.constant("");
  return joined(
    "{{",
    pick("@first", "@second"),
    fc.oneof(none, passed),
    fc.oneof(none, none, format),
    "}}",
  );
}

function pieceOver(paths, depth) {
  const path = pick(...paths);
  const value = valueOver(path, 2);
  if (!depth) return fc.oneof(value, value, value, includeOver(path));
  const branch = (label, ...more) =>
    joined(` ${label}[`, pieceOver([...paths, ...more, ...more], depth - 1), "]");
  const maybe = (part) => fc.oneof(fc.constant(""), part);
  const [own, elseIf] = [
    branch("other", "."),
    joined(" else if ", conditionOver(path), branch("then")),
  ];
  const each = branch("each(item)", "item", "item.n", "item.beds");
  const more = joined(" more({{", path, "}})[{{.}}]");
  const head = joined(pick("over", "is not", "has"), " {{", path, "}}");
  return fc.oneof(
    value,
    joined("{{", path, ":if(", head, ")", branch("then"), maybe(branch("else")), "}}"),
    {
      arbitrary: joined(
        "{{if ",
        conditionOver(path),
        branch("then"),
        maybe(elseIf),
        maybe(branch("else")),
        "}}",
      ),
      weight: 3,
    },
    joined(
      "{{",
      path,
      ":select",
      maybe(branch("paid", ".")),
      maybe(branch("0")),
      maybe(branch("null")),
      own,
      "}}",
    ),
    joined(
      "{{",
      path,
      pick(":plural", ":plural(offset:1)", ":ordinal(D2)"),
      maybe(branch("=0")),
      own,
      "}}",
    ),
    joined(
      "{{",
      path,
      fc.oneof(pick(':list(", ")', ":list"), joined(":list({{", path, "}})")),
      maybe(each),
      maybe(branch("empty")),
      maybe(more),
      "}}",
    ),
  );
}

/** A template reads few paths, and those that are akin, so that its tests are often about what it shows. */
const SLOTS = ["§0", "§0", "§1", "§2"];

function withPaths(texts) {
  const isAbove = (each, path) => path.startsWith(each) && /^[.[]/.test(path.slice(each.length));
  const path = pick(...ROOT_PATHS);
  return fc.tuple(texts, path, path).map(([given, one, other]) => {
    const paths = [one, other, ROOT_PATHS.find((each) => isAbove(each, one)) ?? one];
    return given.map((text) => text.replace(/§(\d)/g, (_, slot) => paths[slot]));
  });
}

const slot = pick(...SLOTS);

export const oneValue = withPaths(fc.tuple(valueOver(slot, 3))).map(([template]) => template);

/** A template with blocks, guards and includes, and then the two texts that it may include. */
export const withBlocks = withPaths(
  fc.tuple(
    fc.oneof(pieceOver(SLOTS, 1), pieceOver(SLOTS, 2)),
    pieceOver(SLOTS, 1).filter((text) => !text.includes("@first")),
    valueOver(slot, 1),
  ),
);

/** A template that names a value, and then shows it, tests it or walks it. */
export const withName = withPaths(
  fc.tuple(
    joined(
      valueOver(slot, 2).map((value) => `{{let it = ${value.slice(2)}`),
      fc.oneof(
        valueOver(pick("it"), 2),
        pieceOver(["it", "it", "it", "it[0]", "it.length", "§0"], 1),
      ),
    ),
    valueOver(pick("text", "number", "day"), 1),
    valueOver(slot, 1),
  ),
);

export const OPTIONS = {
  delimiters: ["{{", "}}"],
  doubling: "opener",
  patterns: { word: /[a-z]+/ },
  timeZone: "Europe/Berlin",
  fields: FIELDS,
};
