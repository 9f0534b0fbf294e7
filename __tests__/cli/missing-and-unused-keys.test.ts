// check --missing, check --source and types --watch.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compiled } from "../support/compiled";
import { cli, CLI, folderWith, node } from "../support/helpers";

const FOLDER = ["locales", "--default-locale", "en"];
const withKeys = (keys) => JSON.stringify(Object.fromEntries(keys.map((key) => [key, "text"])));

test("check names untranslated keys where they are few, and all under --missing", () => {
  const keys = Array.from({ length: 12 }, (_, index) => `k${index}`);
  const files = {
    "locales/en.json": withKeys(keys),
    "locales/de.json": withKeys(keys.slice(2)),
    "locales/fr.json": withKeys(keys.slice(11)),
  };
  const [few, all] = [[], ["--missing"]].map((flags) => cli(["check", ...FOLDER, ...flags], files));
  expect(few.stdout).toContain("Untranslated in de\n  k0\n  k1\n\n--missing names every");
  expect(all.stdout).toContain(`Untranslated in fr\n  ${keys.slice(0, 11).join("\n  ")}\n`);
});

function unreferenced(files, ...flags) {
  const { stdout } = cli(["check", ...FOLDER, "--source", "src", "--json", ...flags], files);
  return JSON.parse(stdout).flatMap(({ code, key }) => (code === "unreferenced-key" ? key : []));
}

test.each([
  ['t("cart.items")', "cart.items"],
  ["<p>It's {t('cart.items')}</p>", "cart.items"],
  ['<Message id="title" />', "title"],
  ["m.title({}, reader)", "title"],
  ['import { other, title } from "./all.mjs"', "title"],
  ["t(`errors.${code}`)", "errors.timeout"],
  ['t("errors." + code)', "errors.timeout"],
  [`t("Don't \\"go\\"")`, `Don't "go"`],
])("%s uses %s", (code, key) => {
  const files = { "locales/en.json": withKeys([key, "cart.old"]), "src/a/b.tsx": code };
  expect(unreferenced(files)).toEqual(["cart.old"]);
});

test("a key is used through an include, or as one of i18next's forms", () => {
  const source = { "src/a.js": 't("a"); t("common:item", { count })' };
  const en = { a: "<@b>", b: "B", c: "<@d>", d: "D" };
  expect(unreferenced({ ...source, "locales/en.json": JSON.stringify(en) })).toEqual(["c", "d"]);
  const common = withKeys(["item_one", "item_other", "old_one", "old_other"]);
  expect(
    unreferenced(
      { ...source, "locales/en/common.json": common, "locales/en/more.json": "{}" },
      "--syntax",
      "i18next",
    ),
  ).toEqual(["common.old_one"]);
});

test("what we generate, and node_modules, use no key", () => {
  const cwd = compiled({ en: { a: "A" } }, [], { "b.js": "", "node_modules/c/c.js": 't("a")' });
  node([CLI, "types", ...FOLDER, "--out", "messages.d.ts"], { cwd });
  expect(node([CLI, "check", ...FOLDER, "--source", ".", "--strict"], { cwd })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("unreferenced-key in a"),
  });
});

test.each([
  ["none", "none: No such file"],
  ["locales", "holds no code"],
])("--source %s is an error", (folder, message) => {
  expect(cli(["check", ...FOLDER, "--source", folder], { "locales/en.json": "{}" })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
});

test("types --watch follows the messages, and outlives a broken or empty save", async () => {
  const cwd = folderWith({ "locales/en.json": withKeys(["first"]) });
  expect(node([CLI, "types", ...FOLDER, "--watch"], { cwd }).status).toBe(2);
  const watcher = spawn(process.execPath, [CLI, "types", ...FOLDER, "--out", "m.d.ts", "--watch"], {
    cwd,
  });
  async function declaredAfter(text, shape) {
    if (text !== undefined) writeFileSync(join(cwd, "locales/en.json"), text);
    for (let said = ""; !shape.test(said);) said += await once(watcher.stderr, "data");
    return readFileSync(join(cwd, "m.d.ts"), "utf8");
  }
  try {
    expect(await declaredAfter(undefined, /written/)).toContain("first");
    expect(await declaredAfter('{"a": ', /Invalid JSON/)).toContain("first");
    expect(await declaredAfter("", /is empty/)).toContain("first");
    expect(await declaredAfter(withKeys(["second"]), /: written/)).toContain("second");
  } finally {
    watcher.kill();
  }
});

test("a key is used where code asks for its group, and spells the rest", () => {
  const files = {
    "locales/en.json": withKeys([
      "cart.items",
      "cart.title",
      "cart.state.paid",
      "cart.row",
      "menu.title",
      "menu.items",
    ]),
    "src/cart.tsx": 'const t = useTranslations("cart"); t("items"); t(`state.${state}`);',
    "src/menu.tsx": 'const { t } = useTranslation("ns", { keyPrefix: "menu" }); t("title");',
    "src/row.tsx": 'export const Row = ({ t }) => t("row");',
  };
  expect(unreferenced(files)).toEqual(["cart.title", "menu.items"]);
});
