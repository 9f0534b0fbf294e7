// Files that users stored under each format version, with what that release made of them.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { loadCatalogue } from "../src/node";
import data1 from "./fixtures/version-1/data.json";
import results1 from "./fixtures/version-1/results.json";
import data2 from "./fixtures/version-2/data.json";
import results2 from "./fixtures/version-2/results.json";
import data3 from "./fixtures/version-3/data.json";
import results3 from "./fixtures/version-3/results.json";
import { PASSES, projectWith, typeCheck } from "./support/compiler";
import { CLI, node } from "./support/helpers";

const mapKeys = (texts, render) =>
  Object.fromEntries(Object.keys(texts).map((key) => [key, render(key)]));

/** A project that holds a copy of the stored files. */
function projectOf(version, files = {}) {
  const project = projectWith(files);
  cpSync(join(__dirname, "fixtures", version), project, { recursive: true });
  return project;
}

const generate = (cwd, command, out) =>
  node([CLI, command, "locales", "--default-locale", "en", "--out", out], { cwd }).status;

describe("version 1", () => {
  test.each(Object.entries(results1))("its catalogue renders the same in %s", (locale, texts) => {
    const onError = jest.fn();
    const folder = join(__dirname, "fixtures/version-1/locales");
    const t = loadCatalogue(folder, { defaultLocale: "en", onError }).translator(locale);
    expect(mapKeys(texts, (key) => t(key, data1))).toEqual(texts);
    expect(onError).not.toHaveBeenCalled();
  });

  test("its declarations still check calls, and can be written again", () => {
    const project = projectOf("version-1", {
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
    expect(generate(project, "types", "messages.d.ts")).toBe(0);
  });
});

// The compiled program is given these as text too.
const TAGS = {
  2: { link: (children) => `[${children.join("")}]`, br: () => "\n" },
  3: { link: (children, { href = "" }) => `[${children.join("")}${href}]`, br: () => "\n" },
};
const SYNTAXES = { icu: "icu", extracted: "icu", i18next: "i18next" };

const CALLS = {
  2: `
    t("mail", { Shop: "a" });
    m.guests({ Count: 1 }, { locale: "de-AT" });
    // @ts-expect-error
    t("mail", {});
    // @ts-expect-error
    m.guests({ Count: true });`,
  3: `
    import * as all from "./modules/all.mjs";
    t("sums", { Lines: [{ Qty: 1 }], Total: 1, Rate: 2 });
    m.labels({ Status: null });
    all.comment({ Name: "a" }, { locale: "de-AT" });
    // @ts-expect-error
    t("sums", { Lines: [], Total: 1 });
    // @ts-expect-error
    all.mailed({ Mail: "a" }, { locale: "de-AT" });`,
};

describe.each([
  [2, data2, results2],
  [3, data3, results3],
])("version %i", (version, data, stored) => {
  const tags = TAGS[version];

  test.each(Object.entries(stored))("its folder %s renders the same", (name, results) => {
    const catalogue = loadCatalogue(join(__dirname, `fixtures/version-${version}`, name), {
      defaultLocale: "en",
      syntax: SYNTAXES[name],
      onError() {},
    });
    const textsFor = (locale) =>
      mapKeys(results[locale], (key) =>
        catalogue.translator(locale).rich(key, data, tags).join(""),
      );
    expect(mapKeys(results, textsFor)).toEqual(results);
  });

  test("its declarations and modules work as stored, and once written again", () => {
    const project = projectOf(`version-${version}`, {
      "use.mts": `
        import { loadCatalogue } from "format-with/node";
        import type { Messages } from "./messages.js";
        import * as m from "./modules/de.mjs";
        const t = loadCatalogue<Messages>("locales", { defaultLocale: "en" }).translator();
        ${CALLS[version]}`,
      "run.mjs": `
        import { load } from "./modules/index.mjs";
        const tags = { link: ${tags.link}, br: ${tags.br} };
        const results = {};
        for (const locale of ["en", "de"]) {
          const texts = Object.entries(await load(locale)).map(([key, message]) =>
            [key, message(${JSON.stringify(data)}, { tags }).join("")]);
          results[locale] = Object.fromEntries(texts);
        }
        console.log(JSON.stringify(results));`,
    });
    const expectToWork = () => {
      expect(typeCheck(project)).toEqual(PASSES);
      expect(JSON.parse(node(["run.mjs"], { cwd: project }).stdout)).toEqual(stored.locales);
    };
    const helpers = () => readFileSync(join(project, "modules/helpers.mjs"), "utf8");
    const storedHelpers = helpers();
    expectToWork();
    expect([
      generate(project, "types", "messages.d.ts"),
      generate(project, "compile", "modules"),
    ]).toEqual([0, 0]);
    expect(helpers()).not.toBe(storedHelpers);
    expectToWork();
  });
});
