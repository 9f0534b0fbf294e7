import { formatWith } from "../../src";
import { failure } from "../support/helpers";

const plain = (text) => text.replace(/\s/g, " ");

test.each([
  ["<n:money(USD)>", 1500, "$15.00"],
  ["<n:money(JPY)>", 1500, "¥1,500"],
  ["<n:money(KWD)>", 1500, "KWD 1.500"],
  // Intl gives these fewer decimals than ISO 4217 does.
  ["<n:money(IQD)>", 1500, "IQD 1.500"],
  ["<n:money(HUF)>", 1550, "HUF 15.50"],
  ["<n:money(<code>)>", -5, "-€0.05"],
  ["<n:money(USD)>", "900719925474099312", "$9,007,199,254,740,993.12"],
  ["<n:money(USD)>", 12n, "$0.12"],
  ["<n:times(0.19)|round|money(USD)>", 1050, "$2.00"],
  ["<n:round>", 2.5, "3"],
  ["<n:round>", -2.5, "-3"],
  ["<n:round>", -0.4, "0"],
  ["<n:round(2)>", 1.005, "1.01"],
  ["<n:round(<places>)|plus(1)>", "0.12345", "1.123"],
  ["<n:round(-2)>", 1250, "1300"],
  ["<n:decimals(<places>)>", 1234.5, "1,234.500"],
  ["<n:decimals(0)>", [1, 2000], "1, 2,000"],
])("%s of %p is %s", (template, n, text) => {
  expect(plain(formatWith(template, { n, code: "EUR", places: 3 }))).toBe(text);
});

test("money takes the option currency, and the locale's marks", () => {
  expect(plain(formatWith("<n:money>", { n: 123456 }, { currency: "EUR", locale: "de" }))).toBe(
    "1.234,56 €",
  );
});

test.each([
  ["<n:money(USD)>", 12.5, "invalid-value", "minor units"],
  ["<n:money>", 1250, "invalid-format", "currency"],
  ["<n:money(USD)>", "n/a", "invalid-value", "number"],
  ["<n:round(0.5)>", 1, "invalid-format", "whole number"],
  ["<n:round>", NaN, "invalid-value", "finite"],
  ["<n:decimals(-1)>", 1, "invalid-format", "-1"],
])("%s of %p is %s", (template, n, code, words) => {
  expect(failure(code, () => formatWith(template, { n })).message).toContain(words);
});

test.each(["money", "round", "iso", "clock", "sort", "reverse", "json"])(
  "a user's own formatter, and customFormat, still answer to %s",
  (name) => {
    const template = `<n:${name}>`;
    expect([
      formatWith(template, { n: 1 }, { formatters: { [name]: () => "own" } }),
      formatWith(template, { n: 1 }, { customFormat: (_, format) => `${format}!` }),
    ]).toEqual(["own", `${name}!`]);
  },
);
