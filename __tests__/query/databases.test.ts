// `toQuery` on real PostgreSQL and SQLite.
import fc from "fast-check";
import { deserialize, serialize } from "node:v8";
import { toQuery } from "../../src";
import { braces, node } from "../support/helpers";

function execute(database, queries) {
  const input = serialize(queries.map((each) => (each.text ? each : { text: each, values: [] })));
  const { stdout, status } = node(["__tests__/support/run-queries.mjs", database], {
    input,
    encoding: "buffer",
  });
  expect(status).toBe(0);
  return deserialize(stdout);
}

const SQL = [
  "'",
  '"',
  "`",
  "\\",
  "--",
  "/*",
  "*/",
  "#",
  "$$",
  "$a$",
  "$1",
  "?",
  ";",
  "\n",
  "\r",
  "[",
  "]",
  " ",
  "E",
  "a",
];
const hostile = fc
  .array(
    fc.oneof(
      fc.constantFrom(...SQL, "{id}", "'; drop table t; --", "%"),
      fc.string({ unit: "grapheme", maxLength: 3 }),
    ),
  )
  .map((pieces) => `<${pieces.join("").replaceAll("\0", "")}`);

describe.each([
  ["postgres", "$"],
  ["sqlite", "?"],
])("%s", (database, marker) => {
  const query = (template, data) => toQuery(template, data, { ...braces, marker });

  test("a service's queries give the right rows", () => {
    const people = [
      { id: 1, mail: "ada@example.com", note: null },
      { id: 2, mail: "o'neil@example.com", note: "50% off" },
      { id: 3, mail: "cy@example.org", note: "x" },
    ];
    const search =
      "select id from t where true {if q then[and mail like '%' || {q:lower} || '%']} {if ids then[and id in ({ids})]} order by {by:select mail[mail desc] other[id]} limit {most:default(9)}";
    const bytes = Uint8Array.of(0, 39, 255);
    const results = execute(database, [
      "create table t (id integer, mail text, note text, photo bytea)",
      query("insert into t (id, mail, note) values {people:list each[({.id}, {.mail}, {.note})]}", {
        people,
      }),
      query("update t set photo = {bytes} where id = {id:plus(1)}", { bytes, id: 1 }),
      query(search, { by: "id; drop table t" }),
      query(search, { q: "O'NEIL", by: "id" }),
      query(search, { ids: new Set([1, 2]), by: "mail", most: 1 }),
      query("select id from t where mail in ({mails:trim|lower})", {
        mails: [" ADA@example.com", "Cy@example.org"],
      }),
      query("select id from t where {tests:list(or) each[id = {.}]} order by id", {
        tests: [3, 1, 7],
      }),
      query("select id, note from t where note is null or photo = {bytes} order by id", { bytes }),
    ]);
    expect(results.slice(3)).toEqual([
      [[1], [2], [3]],
      [[2]],
      [[2]],
      [[1], [3]],
      [[1], [3]],
      [
        [1, null],
        [2, "50% off"],
      ],
    ]);
  });

  test("no value gets into the text, and each comes back as it went", () => {
    const template =
      "select cast({a} as text), cast({gone:or({b})} as text), {a:select x[1] other[2]} {list:list(\" \") each[, cast({.} as text)]} where 'it''s' not in ({list}) {let c = b}{if c then[and {c} = {b}]}";
    const samples = fc.sample(
      fc.record({ a: hostile, b: hostile, list: fc.tuple(hostile, hostile) }),
      300,
    );
    const queries = samples.map((data) => query(template, data));
    expect(new Set(queries.map(({ text }) => text))).toEqual(
      new Set([query(template, { a: "a", b: "b", list: ["c", "d"] }).text]),
    );
    expect(execute(database, queries)).toEqual(
      samples.map(({ a, b, list }) => [[a, b, 2, ...list]]),
    );
  });

  test("the database sees each marker of a statement that is accepted", () => {
    const noise = fc
      .array(fc.constantFrom(...SQL, "''"), { maxLength: 4 })
      .map((pieces) => pieces.join(""));
    const around = fc.constantFrom(
      ["'", "', "],
      ["E'", "', "],
      ["$a$", "$a$, "],
      ["/*", "*/"],
      ["--", "\n"],
      ['1 as "x', '", '],
      ["1 as [x", "], "],
      ["1 as `x", "`, "],
    );
    const piece = fc.tuple(around, noise).map(([[open, close], inner]) => open + inner + close);
    const accepted = fc.sample(fc.tuple(piece, piece), 3000).flatMap(([before, after]) => {
      try {
        return query(`select ${before} cast({v} as text), ${after} 0`, { v: "seen" });
      } catch (error) {
        expect(error.code).toBe("invalid-template");
        return [];
      }
    });
    const results = execute(database, accepted).map((result, index) => ({
      text: accepted[index].text,
      result,
    }));
    const ran = results.filter(({ result }) => Array.isArray(result));
    expect(ran.length).toBeGreaterThan(300);
    expect(ran.filter(({ result }) => !result[0].includes("seen"))).toEqual([]);
    // A `;` before the marker ends the statement, which the driver then refuses.
    const miscounted = ({ text, result }) =>
      /bind message|out of range/.test(result) && !text.includes(";");
    expect(results.filter(miscounted)).toEqual([]);
  });
});

test("PostgreSQL takes dates, exact numbers, durations, arrays and its JSON operators", () => {
  const data = {
    at: new Date("2026-03-01T18:20Z"),
    day: "2026-03-01",
    cents: "12345678901234567890",
    seconds: 93784.5,
    tags: ["a", "b"],
  };
  const template = `select {at:plus(1 day)}::timestamptz = '2026-03-02T18:20Z', {day:plus(1 month)}::date::text, {cents:divide(100)}::numeric::text,
    extract(epoch from {seconds:duration(s)}::interval)::text, array[{tags}]::text[], '["a"]'::jsonb ? {tags[0]}`;
  expect(execute("postgres", [toQuery(template, data, { ...braces, timeZone: "UTC" })])).toEqual([
    [[true, "2026-04-01", "123456789012345678.9", "93784.500000", ["a", "b"], true]],
  ]);
});
