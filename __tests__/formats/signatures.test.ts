// Each row of the table of formatters, held to what its function does.
import { formatWith, FormatWithError } from "../../src";
import * as core from "../../src/core";
import { EVERY_ROW } from "../support/rows";

const NUMBERS = [0, 1, -2.5, 1e21, 1e300, "12.50", 10n ** 30n, Infinity];
const VALUES = {
  number: NUMBERS,
  date: [new Date(0), "2026-03-14", "2026-03-14T09:30", "14:30", "2026-03", "--03-14"],
  duration: ["PT0S", "P3DT2H", "-01:02:03"],
  text: ["", "abc", "Straße 5\n😀"],
  list: [[], [{ n: 1 }], [{ n: "many" }], [{ n: 1 }, { n: {} }]],
  any: [1, "abc", new Date(0), true, NaN],
};
const ARGUMENTS = {
  text: ["-"],
  sample: ["abc"],
  number: ["2", "0"],
  addend: ["2"],
  position: ["1"],
  width: ["5"],
  decimals: ["2"],
  count: ["2"],
  date: ["2026-03-20T10:00:00Z"],
  separator: ["b"],
  operand: ["1"],
  pattern: ["word"],
  currency: ["EUR"],
  zone: ["Asia/Tokyo"],
  unit: ["meter"],
  timeUnit: ["day"],
  itemPath: ["n"],
  standIn: ["-"],
};
/** A step that takes this kind, and refuses the others. */
const TAKER = { number: "|plus(0)", date: "|iso", duration: "|words" };
const options = { strict: true, patterns: { word: /\w+/ } };

function callsOf(name, { args }) {
  const lists = args.reduce(
    (before, kind) => before.flatMap((each) => (ARGUMENTS[kind] ?? kind).map((x) => [...each, x])),
    [[]],
  );
  return lists.map((list) => (list.length ? `${name}(${list})` : name));
}

function renders(format, v) {
  try {
    formatWith(`<v:${format}>`, { v }, options);
    return true;
  } catch (error) {
    if (error instanceof FormatWithError) return false;
    throw error;
  }
}

describe.each(EVERY_ROW)("%s", (name, row) => {
  const cases = callsOf(name, row).flatMap((call) => VALUES[row.takes].map((v) => [call, v]));
  const sound = cases.filter(([call, v]) =>
    renders(call + (row.takes === "list" && row.keepsLists ? "|slice(0, 0)" : ""), v),
  );

  test(row.fails ? "fails for some values of its kind" : "takes every value of its kind", () => {
    expect(sound).not.toEqual([]);
    expect(sound.length < cases.length).toBe(!!row.fails);
  });

  test("core needs only the row's feature for it", () => {
    const alone = core.createFormatter({ ...options, use: row.feature ? [core[row.feature]] : [] });
    const [call, v] = sound[0];
    expect(alone.formatWith(`<v:${call}>`, { v })).toBe(formatWith(`<v:${call}>`, { v }, options));
  });

  if (row.gives === "number") {
    test("what it gives is a number, with the locale's mark", () => {
      const texts = sound.map(([call, v]) => formatWith(`<v:${call}>`, { v }, { locale: "de" }));
      expect(texts.filter((text) => text.includes("."))).toEqual([]);
    });
  }

  if (row.gives in TAKER) {
    test(`gives a ${row.gives}`, () => {
      expect(sound.filter(([call, v]) => !renders(call + TAKER[row.gives], v))).toEqual([]);
    });
  }
});
