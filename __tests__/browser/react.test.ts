import { buildSync } from "esbuild";
import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { version } from "react";
import { launchBrowser, openPage } from "../support/browser";
import { folderWith, node, ROOT, run, startServer } from "../support/helpers";

let browser, page, faults;

beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser?.close());
beforeEach(async () => ({ page, faults } = await openPage(browser)));
afterEach(async () => {
  await page.close();
  expect(faults).toEqual([]);
});

test("Message renders on the server and hydrates with no warning", async () => {
  const app = `
    const { createElement: h } = require("react");
    const { Message, TranslatorProvider } = require("format-with/react");
    const en = { a: "<link><b>Read</b> <n:plural other[<.> <b>terms</b>]></link> <Icon><br/>" };
    const translator = require("format-with").createCatalogue({ defaultLocale: "en", messages: { en } }).translator();
    const tags = { link: (c) => h("a", { onClick: () => (document.title = "clicked") }, c), b: (c) => h("b", null, c), br: () => h("br") };
    const app = h(TranslatorProvider, { translator }, h(Message, { id: "a", data: { n: 1200, Icon: h("i") }, tags }));`;
  const { stdout, stderr } = node(["-p", `${app} require("react-dom/server").renderToString(app)`]);
  expect(stderr).toBe("");
  const contents = `${app} require("react-dom/client").hydrateRoot(document.querySelector("p"), app);`;
  const define = { "process.env.NODE_ENV": '"development"' };
  const [bundle] = buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    write: false,
    define,
  }).outputFiles;
  await page.setContent(`<p>${stdout.trim()}</p>`);
  await page.addScriptTag({ content: bundle.text });
  await page.click("a");
  expect([await page.title(), await page.textContent("p")]).toEqual([
    "clicked",
    "Read 1,200 terms ",
  ]);
});

describe.each(["18.3.1", version])("the example on React %s", (release) => {
  // A copy, whose messages a test may edit.
  const folder = folderWith({ "package.json": "{}" });
  let server;
  beforeAll(async () => {
    cpSync(join(ROOT, "examples/react"), folder, { recursive: true });
    const npm = (...args) => run("npm", [...args, "--ignore-scripts"], { cwd: folder });
    const tarball = npm("pack", ROOT).stdout.trim().split("\n").at(-1);
    expect(npm("install", tarball, `react@${release}`, `react-dom@${release}`).status).toBe(0);
    symlinkSync(join(ROOT, "node_modules/vite"), join(folder, "node_modules/vite"), "junction");
    server = await startServer(join(folder, "serve.mjs"));
  });
  afterAll(() => server?.stop());

  test("switches language, and loads each when it is chosen", async () => {
    const loaded = [];
    page.on("request", (request) => loaded.push(...(/locales\/\w+/.exec(request.url()) ?? [])));
    await page.goto(server.url);
    expect(await page.textContent("#cart")).toBe("1 ticket for €499.50");
    await page.click("button");
    await page.selectOption("select", "pl");
    await page.waitForSelector("html[lang=pl]");
    expect([await page.textContent("#cart"), await page.textContent("#terms a")]).toEqual([
      "2 bilety za 999,00 €",
      "regulamin",
    ]);
    expect(loaded).toEqual(["locales/en", "locales/pl"]);
  });

  test("its compiled page follows the browser's language, and reloads on an edit", async () => {
    await page.close();
    ({ page, faults } = await openPage(browser, { locale: "de" }));
    await page.goto(`${server.url}ticket.html`);
    expect([await page.textContent("#cart"), await page.textContent("#terms a")]).toEqual([
      "2 Karten für 999,00 €",
      "Bedingungen",
    ]);
    const file = join(folder, "locales/de.json");
    writeFileSync(file, readFileSync(file, "utf8").replace("Karten", "Tickets"));
    expect(await page.textContent("#cart:has-text('Tickets')")).toBe("2 Tickets für 999,00 €");
  });
});
