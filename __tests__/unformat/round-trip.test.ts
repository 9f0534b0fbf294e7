import fc from "fast-check";
import { formatWith, unformat } from "../../src";

const options = fc.record({
  locale: fc.constantFrom(
    "invariant",
    "en-US",
    "en-IN",
    "de-DE",
    "de-CH",
    "fr-FR",
    "sv-SE",
    "fi-FI",
    "ru-RU",
    "pl-PL",
    "ja-JP",
    "he-IL",
    "ar-EG",
    "hu-HU",
  ),
  timeZone: fc.constantFrom(
    "UTC",
    "Europe/Berlin",
    "America/Sao_Paulo",
    "America/St_Johns",
    "Asia/Kathmandu",
  ),
  escape: fc.constantFrom(undefined, undefined, undefined, "html", "url", "json", "csv", "shell"),
});
const integer = fc.oneof(fc.integer({ min: -200, max: 200 }), fc.integer());
const cents = integer.map((n) => n / 100);
const double = fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n || 0);
const date = (min, max) => fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true });
const word = fc.string({ unit: fc.constantFrom(..."ab1&\"'<,;é日%") });
const field = (formats, value) => fc.tuple(fc.constantFrom(...formats), value);

const lossless = fc.oneof(
  field(
    [
      ":D",
      ":D5",
      ":X",
      ":B",
      ":N0",
      ",12:N0",
      ":#,0",
      ":000-000",
      ":plural one[<.> x] other[<.> y]",
      ",-20:ordinal =1[first] other[no. <.>]",
    ],
    integer,
  ),
  field(
    [
      ":N2",
      ":F3",
      ":P0",
      ":0.00;(0.00);nil",
      ":#.##",
      ":0.0‰",
      ":N2|right(25,*)",
      ":plural(F2) one[<.> x] other[<.> y]",
    ],
    cents,
  ),
  field(
    [":G", ":R", ":E16", ":0.################e+0"],
    double.filter((n) => Math.abs(n) < 2 ** 53),
  ),
  field([":D", ":N0"], fc.bigInt({ min: 2n ** 64n })),
  field(
    [":O", ":yyyyMMddHHmmss.FFFzzz", ":dddd d MMMM yyy h:m:s.fff tt K"],
    date("0002-01-01", "9998-01-01"),
  ),
  field(["", ",8", ",-8", ":left(30,.)", ":select a[A] other[(<.>)]"], word),
);
const lossy = fc.oneof(
  field(
    [":C", ":N1", ":P1", ":E2", ":G4", ":#,0,,", ":0.0E+0", ":#", ":0.0;(0);z"],
    fc.oneof(cents, double),
  ),
  field(
    [..."dDfFgGMRstTuUY"].map((letter) => `:${letter}`),
    date("0002-01-01", "9998-01-01"),
  ),
  field(
    [":dd MMM yy", ":yyyy-MM-dd hh:mm", ":MMMM|upper", ":yyyy", ":d MMM yyyy HH z"],
    date("1975-01-01", "2049-01-01"),
  ),
  field([":upper", ":truncate(4)", ":center(5)", ":select a[A] other[B]"], word),
);

function roundTrip(fields, separator, settings) {
  const template = fields.map(([format], index) => `<f${index}${format}>`).join(separator);
  const data = Object.fromEntries(fields.map(([, value], index) => [`f${index}`, value]));
  const text = formatWith(template, data, settings);
  const found = unformat(template, text, settings);
  expect(found).toBeDefined();
  expect(formatWith(template, found, settings)).toBe(text);
  return [found, data];
}

test("formatting what unformat returned gives the same text", () => {
  const fields = fc.array(fc.oneof(lossless, lossy), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(
      fields,
      fc.constantFrom(" ", ", ", "-", "/"),
      options,
      (...args) => void roundTrip(...args),
    ),
  );
});

test("where the format loses nothing, the value is equal too", () => {
  fc.assert(
    fc.property(fc.array(lossless, { minLength: 1, maxLength: 4 }), options, (fields, settings) => {
      const [found, data] = roundTrip(fields, "§", settings);
      expect(found).toEqual(data);
    }),
  );
});

test("text fields take the least, as a lazy regular expression does", () => {
  const short = (minLength) =>
    fc.string({ unit: fc.constantFrom("a", "b"), minLength, maxLength: 2 });
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(2), short(1)), { minLength: 1, maxLength: 4 }),
      fc.string({ unit: fc.constantFrom("a", "b"), maxLength: 12 }),
      (fields, text) => {
        const template = fields.map(([name, after]) => `<f${name}>${after}`).join("");
        const isRepeat = (name, index) => fields.findIndex(([other]) => other === name) < index;
        const source = fields
          .map(
            ([name, after], index) =>
              (isRepeat(name, index) ? `\\k<f${name}>` : `(?<f${name}>.*?)`) + after,
          )
          .join("");
        expect(unformat(template, text)).toEqual(new RegExp(`^${source}$`).exec(text)?.groups);
      },
    ),
    { numRuns: 5000 },
  );
});
