import { compile, createFormatter, formatWith } from "../../src";
import { failure } from "../support/helpers";

test.each([
  [{ local: "de" }, 'did you mean "locale"'],
  [{ locale: "not a tag" }, "locale"],
  [{ locale: "xx-YY" }, "locale"],
  [{ timeZone: "Mars/Olympus" }, "timeZone"],
  [{ currency: "EURO" }, "currency"],
  [{ delimiters: ["", ">"] }, "delimiters"],
  [{ delimiters: "{}" }, "delimiters"],
  [{ onMissing: "ignore" }, "onMissing"],
  [{ onMalformed: true }, "onMalformed"],
  [{ globals: "x" }, "globals"],
  [{ ignoreCase: 1 }, "ignoreCase"],
  [{ escape: "toString" }, "escape"],
  [{ customFormat: {} }, "customFormat"],
  [{ formatters: { a: 1 } }, "formatters.a"],
  [{ formatters: { list: String } }, "formatters.list"],
  [{ limits: { width: -1 } }, "limits.width"],
  [{ limits: { widht: 1 } }, "limits.width"],
  ["de", "options"],
])("%j is refused by name", (options, name) => {
  expect(failure("invalid-option", () => formatWith("x", {}, options)).message).toContain(name);
});

test("createFormatter binds options, and a call's own go on top", () => {
  const german = createFormatter({ locale: "de", delimiters: ["{", "}"] });
  expect(german.formatWith("{0:N1}", [1])).toBe("1,0");
  expect(german.compile("{0:N1}").formatWith([1])).toBe("1,0");
  expect(german.formatWith("{0:N1}", [1], { locale: "en" })).toBe("1.0");
});

test("one cached template serves different options", () => {
  const template = "<a:N1>{a}";
  const options = { locale: "de" };
  expect(formatWith(template, { a: 1 }, options)).toBe("1,0{a}");
  options.locale = "en";
  expect(formatWith(template, { a: 1 }, options)).toBe("1.0{a}");
  expect(formatWith(template, { a: 1 }, { delimiters: ["{", "}"] })).toBe("<a:N1>1");
  failure("limit-exceeded", () => formatWith(template, { a: 1 }, { limits: { template: 3 } }));
});

test("a template's methods work unbound", () => {
  expect([{ a: 1 }, { a: 2 }].map(compile("<a>").formatWith)).toEqual(["1", "2"]);
});
