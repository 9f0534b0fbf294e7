import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { formatWith } from "../src";
import { setDefaults } from "../src/register";
import { COMPILERS, PASSES, projectWith, typeCheck } from "./support/compiler";
import { CLI, failure, node, ROOT } from "./support/helpers";

afterEach(() => setDefaults({}));

test("the defaults are for the method alone, and a call's options go on top", () => {
  setDefaults({ locale: "de", strict: true });
  expect("<0:N1>".formatWith(1.5)).toBe("1,5");
  expect("<0:N1>".formatWith(1.5, { locale: "en" })).toBe("1.5");
  failure("missing-value", () => "<a>".formatWith({ a: null }, { locale: "en" }));
  expect("<a>".formatWith({ a: null }, { strict: false })).toBe("");
  expect(formatWith("<0:N1>", 1.5)).toBe("1.5");
});

test("each call replaces the last, unless it fails", () => {
  setDefaults({ locale: "de" });
  setDefaults({ delimiters: ["{", "}"] });
  failure("invalid-option", () => setDefaults({ strict: "yes" }));
  expect("<{0:N1}>".formatWith(1.5)).toBe("<1.5>");
});

test("the defaults hold where a program loads both builds", () => {
  const code = `import { createRequire } from "node:module";
    import { setDefaults } from "format-with/register";
    setDefaults({ locale: "de" });
    const other = createRequire(import.meta.url)("format-with/register");
    console.log("<0:N1>".formatWith(1000));
    other.setDefaults({ locale: "de-CH" });
    console.log("<0:F1>".formatWith(1000));`;
  expect(node(["a.mjs"], { cwd: projectWith({ "a.mjs": code }) }).stdout).toBe("1.000,0\n1000.0\n");
});

const REGISTERED = `import { formatWith } from "format-with";
  import { useTranslator } from "format-with/react";
  import "format-with/register";
  import type { Messages } from "./messages.js";
  declare module "format-with" {
    interface Register { options: { strict: true; delimiters: ["{", "}"] }; messages: Messages }
  }
  declare const order: { paid?: boolean; lines: { sku: string; qty: number }[] };
  "<b>{paid:if then[a]}</b>".formatWith(order);
  "{piad:if then[a]}".formatWith(order, { strict: false });
  "<paid> {x}".formatWith(order, { delimiters: ["<", ">"] });
  formatWith("<paid> {x}", order);
  // @ts-expect-error
  "{piad:if then[a]}".formatWith(order);
  // @ts-expect-error
  "{piad:if then[a]}".formatWith(order, { locale: "de" });
  // @ts-expect-error
  formatWith("<piad:if then[a]>", order);
  const t = useTranslator();
  for (const key of ["short", "long", "named", "sum"] as const) t(key, order);
  // @ts-expect-error
  t("short", { lines: [] });
  // @ts-expect-error
  t("long", { lines: order.lines });
  // @ts-expect-error
  t("named", { lines: [{ qty: 1 }] });
  // @ts-expect-error
  t("sum", { lines: [{ sku: "" }] });
  // @ts-expect-error
  t("one", { lines: [] });
  // @ts-expect-error
  t("gone");`;

test.each(COMPILERS)(
  "Register reaches the method, strict and declared messages, under %s",
  (compiler) => {
    const messages = {
      short: "<paid:if then[a]>",
      one: "<if paid then[a]>",
      long: '<if not paid or lines[0].sku is "a" then[<lines.length>]>',
      named: "<lines:list each(l, n)[<n> <l.sku>] more(2)[<.>]>",
      sum: "<lines:sum(qty)|N0>",
    };
    for (const name of ["a.mts", "a.cts"]) {
      const folder = projectWith({
        [name]: REGISTERED,
        "locales/en.json": JSON.stringify(messages),
      });
      symlinkSync(
        join(ROOT, "node_modules/@types"),
        join(folder, "node_modules/@types"),
        "junction",
      );
      node([CLI, "types", "locales", "--default-locale", "en", "--out", "messages.d.ts"], {
        cwd: folder,
      });
      expect(readFileSync(join(folder, "messages.d.ts"), "utf8")).toContain('"<if paid then[]>"');
      expect(typeCheck(folder, compiler)).toEqual(PASSES);
    }
  },
);
