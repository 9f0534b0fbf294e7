// The values that cases use, by name. Each is made for the build that gets it.
import dayjs from "dayjs";
import Decimal from "decimal.js";

const AT = Date.UTC(2026, 2, 1, 18, 20, 5, 120);
const named = (values) => Object.fromEntries(values.map((value) => [`${value}`, () => value]));
const texts = (values) =>
  Object.fromEntries(values.map((value) => [JSON.stringify(value), () => value]));

class Account {
  get name() {
    return "Getter";
  }
}

export const VALUES = {
  number: {
    ...named([0, 1, 2, 5, 22, 1000, 1234.5, -1234.567, 0.125, 2.675, 1e21, 1e-7, NaN, -Infinity]),
    "-0": () => -0,
    bigint: () => 12345678901234567890n,
    timestamp: () => AT,
    Decimal: () => new Decimal("1234.565"),
  },
  numeral: texts(["1", "007", "-12.50", "1e3", "+15551234", "20260301", "1772389205000"]),
  text: texts([
    ...["", " ", "Ada", "ada lovelace", "  x ", "n/a", "other", "false", "straße", "日本語👍🏽"],
    ...['<a href="x">R&D\'s</a>', "a,=1+1,b", "=SUM(A1)", "two\r\nlines", "12.5 ", "1,234.50"],
    ...["0f8fad5b-d9cb-469f-a165-70867728950e", "2026-02-30", "03/04/2026"],
  ]),
  date: {
    Date: () => new Date(AT),
    "old Date": () => new Date(Date.UTC(1850, 0, 1)),
    "invalid Date": () => new Date(NaN),
    ...texts(["2026-03-01T18:20:05Z", "2026-07-01T18:20:05.1234567+05:30"]),
  },
  wall: texts(["2026-03-01", "2026-03-01T18:20", "2026-03-29 02:30:00"]),
  time: {
    dayjs: () => dayjs(AT),
    ...texts(["14:30:00", "PT1H30M", "1.02:03:04", "2024-07", "2026-03-01 18:20:05 +0100"]),
  },
  list: {
    "[]": () => [],
    "[1]": () => [1],
    names: () => ["Ada", "R&D", "Igor", "a,b"],
    numbers: () => [1.5, null, 2000],
    nested: () => [[1, 2], [new Date(AT)]],
    Set: () => new Set(["x", "y"]),
    rows: () => [{ name: "A", n: 1, xs: [1, 2] }, new Map([["name", "B"]]), new Account()],
  },
  other: {
    ...named([true, false, null, undefined]),
    object: () => ({ name: "Ada", n: 2, xs: [3, 4], 0: "zero" }),
    Map: () => new Map([["name", "Map"]]).set(0, 1),
    instance: () => new Account(),
    toString: () => ({ toString: () => "own text" }),
    function: () => () => "called",
    Error: () => Object.assign(new TypeError("boom"), { stack: "" }),
    URL: () => new URL("https://example.com/a?b=c"),
    trusted: ({ trusted }) => trusted("<i>,1</i>"),
    enum: ({ enumValue }) => enumValue({ None: 0, Read: 1, Write: 2 }, 3),
    formattable: ({ formatSymbol }) => ({
      [formatSymbol]: (format, context) =>
        format === "own" ? "mine" : context.format(2.5, format),
    }),
  },
};

export const namesOf = (...kinds) => kinds.flatMap((kind) => Object.keys(VALUES[kind]));

export const ALL_VALUES = namesOf(...Object.keys(VALUES));

export const kindOf = (name) =>
  Object.keys(VALUES).find((kind) => Object.hasOwn(VALUES[kind], name));

export const makeValue = (name, { main }) => VALUES[kindOf(name)][name](main);
