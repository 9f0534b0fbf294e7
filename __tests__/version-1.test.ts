// Files that users stored under format version 1, with what that release made of them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { loadCatalogue } from "../src/node";
import data from "./fixtures/version-1/data.json";
import results from "./fixtures/version-1/results.json";
import { PASSES, projectWith, typeCheck } from "./support/compiler";

const folder = join(__dirname, "fixtures/version-1");

test.each(Object.entries(results))("its catalogue renders the same in %s", (locale, texts) => {
  const onError = jest.fn();
  const catalogue = loadCatalogue(join(folder, "locales"), { defaultLocale: "en", onError });
  const t = catalogue.translator(locale);
  expect(Object.fromEntries(Object.keys(texts).map((key) => [key, t(key, data)]))).toEqual(texts);
  expect(onError).not.toHaveBeenCalled();
});

test("its declarations still check calls", () => {
  const project = projectWith({
    "messages.d.ts": readFileSync(join(folder, "messages.d.ts")),
    "use.mts": `
      import { loadCatalogue } from "format-with/node";
      import type { Messages } from "./messages.js";
      const t = loadCatalogue<Messages>("locales", { defaultLocale: "en" }).translator();
      t("cart.items", { Count: 1, Total: 2 });
      t("cart.lines", { Lines: [{ Qty: 1, Sku: "a" }] });
      t("role");
      // @ts-expect-error
      t("cart.items", { Count: 1 });
      // @ts-expect-error
      t("cart.itmes");`,
  });
  expect(typeCheck(project)).toEqual(PASSES);
});
