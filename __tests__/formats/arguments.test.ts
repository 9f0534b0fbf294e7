// Placeholders as the arguments of a format.
import dayjs from "dayjs";
import { formatWith } from "../../src";
import { failure } from "../support/helpers";

const data = { t: 10, s: "abc", xs: ["a", "b"], none: null };

test.each([
  "t:minus(<d>)|C",
  "t:plus(<d>)",
  "t:plural(minus(<d>)) other[<.>]",
  's:replace("b", <d>)',
  "s:left(5, <d>)",
  "s:default(<d>)",
  "xs:list(<d>)",
  "t:if(over <d>) then[y] else[n]",
])('under onMissing "empty", <%s> takes a missing argument for null', (inside) => {
  const asNull = formatWith(`<${inside}>`, { ...data, d: null });
  expect(asNull).not.toBe("");
  expect(formatWith(`<${inside}>`, data, { onMissing: "empty" })).toBe(asNull);
  expect(formatWith(`<${inside}>`, data, { onMissing: "keep" })).toBe(`<${inside}>`);
  failure("missing-value", () => formatWith(`<${inside}>`, data));
});

test.each(["t:times(<d>)", "t:currency(<d>)", "s:left(<d>)", "xs:list more(<d>)[x]"])(
  "<%s> has no result for null, and so stays empty",
  (inside) => {
    expect(formatWith(`[<${inside}>]`, data, { onMissing: "empty" })).toBe("[]");
  },
);

test.each([
  ["|d", new Date(0), "1/1/1970"],
  ["", new Date(0), "1/1/1970 12:00:00 AM"],
  ["|ss.fff", dayjs(1500), "01.500"],
  ["|N1", [1, 2], "1.0, 2.0"],
])("default(<b>)%s hands on %p, as or does", (rest, b, text) => {
  const write = (name, a) => formatWith(`<a:${name}(<b>)${rest}>`, { a, b }, { timeZone: "UTC" });
  expect([write("default", null), write("or", null)]).toEqual([text, text]);
  expect(write("default", "given")).toBe("given");
});
