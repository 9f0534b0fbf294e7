// The example documents, beside the same in LiquidJS.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Liquid } from "liquidjs";
import { checkTemplate, formatWith, untrustedLimits } from "../src";
import { node, ROOT } from "./support/helpers";

const read = (...path) => readFileSync(join(ROOT, ...path), "utf8").replaceAll("\r\n", "\n");
const options = {
  delimiters: ["{{", "}}"],
  doubling: "opener",
  trimBlocks: true,
  limits: untrustedLimits,
};

// Liquid has no format for money and no alignment, so it is given both.
function liquid(escape) {
  const engine = new Liquid({
    outputEscape: escape && "escape",
    jsTruthy: true,
    timezoneOffset: 0,
  });
  const dollars = new Intl.NumberFormat("en-US", { style: "currency", currency: "USD" });
  engine.registerFilter("money", (amount) => dollars.format(amount));
  engine.registerFilter("pad", (value, width) =>
    width < 0 ? `${value}`.padEnd(-width) : `${value}`.padStart(width),
  );
  return engine;
}

const order = {
  number: 7,
  placed: "2026-03-01",
  customer: { name: "R&D <Ada>", email: "a+b@example.com", vip: true },
  address: "1 <Mill> Lane\nDublin",
  country: "IE",
  tags: ["gift"],
  lines: [
    { name: "Crème brûlée", qty: 3, cents: 450, note: "No nuts" },
    { name: "Salt & pepper", qty: 1, cents: 100005 },
  ],
  total: 1013.55,
  paid: false,
  payments: [{ amount: 5 }, { amount: 2.5 }],
};
const orders = [
  order,
  { ...order, total: 100, paid: true, tags: [] },
  { ...order, customer: { name: " ", email: "" }, country: "US", lines: [], payments: [] },
];
const alerts = [
  { title: "Ink", level: "high" },
  { title: "Pens", level: "high", seen: true },
];
const weeks = [
  { orders: 12, alerts: Object.entries({ Stock: alerts, Payments: [] }), reviews: ["a", "b", "c"] },
  { orders: 1, alerts: [["Stock", alerts]], reviews: [] },
  { orders: 0, alerts: [], reviews: ["a", "b"] },
];

/** A question mark marks an optional field. */
const KINDS = {
  text: "customer.name? customer.email address country tags[] lines[].name lines[].note? alerts[].Key alerts[].Value[].title alerts[].Value[].level reviews[]",
  integer: "number orders lines[].qty lines[].cents",
  number: "total payments[].amount",
  boolean: "customer.vip? paid alerts[].Value[].seen?",
  day: "placed",
  list: "reviews",
};

test.each([
  ["confirmation.txt", orders, undefined],
  ["confirmation.html", orders, "html"],
  ["invoice.txt", orders, undefined],
  ["digest.txt", weeks, undefined],
])("%s gives what LiquidJS does, and is no longer", (name, samples, escape) => {
  const ours = read("examples/documents", name);
  const theirs = read("__tests__/fixtures/liquid", `${name}.liquid`);
  for (const data of samples) {
    expect(formatWith(ours, data, { ...options, escape })).toBe(
      liquid(escape).parseAndRenderSync(theirs, data),
    );
  }
  expect(checkTemplate(ours, { ...options, escape })).toEqual([]);
  const fields = Object.fromEntries(
    Object.entries(KINDS).flatMap(([kind, paths]) =>
      paths
        .split(" ")
        .map((path) => [path.replace("?", ""), { kind, optional: path.endsWith("?") }]),
    ),
  );
  expect(checkTemplate(ours, { ...options, escape, fields })).toEqual([]);
  for (const data of samples) {
    expect(formatWith(ours, data, { ...options, escape, fields, strict: true })).toBe(
      formatWith(ours, data, { ...options, escape }),
    );
  }
  expect(ours.length).toBeLessThanOrEqual(theirs.length);
});

test("the example prints them", () => {
  const { status, stdout } = node(["examples/documents/render.mjs"]);
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/^Hi Ada,.*<\/html>.*INVOICE 1042.*Well packed\n\n$/s),
  ]);
});
