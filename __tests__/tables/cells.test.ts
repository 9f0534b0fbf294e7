import { readDateCell } from "../../src/tables/cell-date";
import { readNumberCell } from "../../src/tables/cell-number";
import { findLocale } from "../../src/locale/locale";

test.each([
  ["1,500.25", ["1500.25"]],
  ["1.500,25", ["1500.25"]],
  ["1\u202f500,5 €", ["1500.5"]],
  ["CHF 1'500.00", ["1500.00"]],
  ["-$12.5", ["-12.5"]],
  ["($1,234.50)", ["-1234.50"]],
  ["12,5-", ["-12.5"]],
  ["12.5%", ["0.125"]],
  ["1,5E+3", ["1.5E+3"]],
  ["1.500e+03", ["1.500e+03"]],
  ["1,23,456", ["123456"]],
  ["0.125", ["0.125"]],
  ["1,500", ["1500", "1.500"]],
  ["12 KGM", []],
  ["5k", []],
  ["1,2,3", []],
  ["1 2", []],
])("the number %s", (cell, readings) => {
  expect(readNumberCell(cell, undefined)).toEqual(readings);
});

test("a decimal mark settles a number, and refuses what contradicts it", () => {
  expect([
    readNumberCell("1,500", ","),
    readNumberCell("1,500", "."),
    readNumberCell("1,5", "."),
  ]).toEqual([["1.500"], ["1500"], []]);
});

test.each([
  ["2026/3/4", ["2026-03-04"]],
  ["20260304", ["2026-03-04"]],
  ["2026年3月4日", ["2026-03-04"]],
  ["04.03.2026 7:05", ["2026-03-04T07:05:00"]],
  ["3/14/2026 12:05:09 am", ["2026-03-14T00:05:09"]],
  ["Wed, 04 Mar 2026 10:00:00 GMT", ["2026-03-04T10:00:00Z"]],
  ["March 4th, 2026", ["2026-03-04"]],
  ["04-Mar-26", ["2026-03-04"]],
  ["4. März 2026", ["2026-03-04"]],
  ["03/04/2026", ["2026-04-03", "2026-03-04"]],
  ["31/02/2026", []],
  ["46085", []],
  ["about 4 March 2026", []],
])("the date %s", (cell, readings) => {
  expect(readDateCell(cell, undefined, findLocale("de"))).toEqual(readings);
});
