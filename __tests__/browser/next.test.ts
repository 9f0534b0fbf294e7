// Builds examples/next and other applications against the packed package, and drives them.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { launchBrowser } from "../support/browser";
import { CLI, node } from "../support/helpers";
import { build, click, cwd, hydrated, install, layOut, serving, textsOf } from "../support/next";

jest.setTimeout(600_000);

const BUNDLERS = ["--turbopack", "--webpack"];

async function driveExample(page, url) {
  await page.goto(`${url}/en`);
  await click(page, "main button");
  expect(await textsOf(page, "#welcome", "#welcome a[href='#venue']", "#items", "#held")).toEqual([
    "Welcome, Ada O'Neil.Read how to get there.",
    "how to get there",
    "2 tickets for €99.00",
    "Held until March 2, 2027 at 12:30 AM, under our terms.",
  ]);
  await page.click("a[lang=pl]");
  await page.waitForSelector("html[lang=pl] #held:has-text('Rezerwacja')");
  await click(page, "main button");
  expect(await textsOf(page, "h1", "#items", "#held")).toEqual([
    "Bilety na koncert",
    "2 bilety za 99,00 €",
    "Rezerwacja do 2 marca 2027, 00:30, zgodnie z regulaminem.",
  ]);
}

async function driveCatalogue(page, url) {
  await page.goto(`${url}/de/catalogue`);
  expect(await textsOf(page, "#server", "#rich", "#provided b", "#form + button")).toEqual([
    "Hallo, O'Neil",
    "Hallo, Ada",
    "O'Neil",
    "5,00 €",
  ]);
  await page.fill("[name=first]", "typed");
  await click(page, "#form + button");
  await page.waitForSelector("#form:has-text('nach')");
  const values = await page.$$eval("input", (all) => all.map(({ name, value }) => [name, value]));
  expect(values).toEqual([
    ["second", ""],
    ["first", "typed"],
  ]);
  await page.goto(`${url}/de/icu`);
  await hydrated(page, "#files1");
  expect(await textsOf(page, "#files0", "#files1")).toEqual(["0 files, 0.00", "1 file, 1.00"]);
}

/** In the shop, each text starts with its language in capitals. */
const MARKED = /\b(EN|PL|ES|CA|AR) [a-z]+( [a-z]+)?/g;
const markedIn = (text) => [...new Set(text.match(MARKED))].sort();

/** Notes each language that the page ever shows, in `window.seen`. */
const watchLanguages = (page) =>
  page.addInitScript(() => {
    const seen = (window["seen"] = new Set());
    new MutationObserver(() => {
      const texts = [...document.querySelectorAll("nav, main, aside")].map(
        (each) => each["innerText"],
      );
      for (const [language] of texts.join(" ").matchAll(/\b(EN|PL|ES|CA|AR)\b/g)) {
        seen.add(`${location.pathname.slice(1, 3)} ${language}`);
      }
    }).observe(document, { childList: true, subtree: true, characterData: true });
  });

async function driveShop(page, url) {
  await watchLanguages(page);
  await page.goto(`${url}/en`);
  await click(page, "#add");
  // The last is shown by the layout, outside the page that spells it.
  expect(await textsOf(page, "#server b", "#shared", "#items", "#nav-home", "aside i")).toEqual([
    "Ada",
    "EN shared",
    "2 tickets",
    "EN nav home",
    "EN cart toast",
  ]);
  await page.click("#nav-order");
  await click(page, "#save");
  expect(
    await textsOf(page, "#total", "#terms a", "#error", "#saved", "#refusal", "aside i"),
  ).toEqual([
    "€1,234.50 on March 2, 2027 at 12:30 AM, 0.500",
    "the terms",
    "EN too short",
    "EN order saved",
    expect.stringContaining("pass it: getMessages(locale)"),
    "EN cart toast",
  ]);
  expect(await page.title()).toBe("EN order 7");
  await page.click("#nav-lazy");
  await click(page, "#open");
  expect(await textsOf(page, "#lazy")).toEqual(["EN lazy part"]);
  await page.click("#polish");
  await page.waitForSelector("html[lang=pl] #add:has-text('PL')");
  await click(page, "#add");
  expect(await textsOf(page, "#items", "#nav-home")).toEqual(["2 bilety", "PL nav home"]);
  await page.click("#nav-client");
  expect(await textsOf(page, "#client")).toEqual(["PL client page"]);
  // It was one document throughout, or the English would be forgotten.
  expect(await page.evaluate(() => [...window["seen"]])).toEqual(["en EN", "pl PL"]);
  await click(page, "#client");
  expect(await textsOf(page, "#failed")).toEqual(["PL failed"]);

  await page.goto(`${url}/pl/orders/none`);
  expect(await textsOf(page, "#missing")).toEqual(["PL not found"]);
  await page.goto(`${url}/ca`);
  await click(page, "#add");
  expect([await page.title(), ...(await textsOf(page, "#add", "#items"))]).toEqual([
    "CA title",
    "ES cart add",
    "2 tickets",
  ]);
}

const ON_PURPOSE = /On purpose|status of 404/;

let browser;

beforeAll(async () => {
  browser = await launchBrowser();
  install();
});
afterAll(() => browser?.close());

test("the example works in production", () => {
  layOut();
  build();
  return serving(browser, ["start"], async (page, url) => {
    await driveExample(page, url);
    const { headers } = await fetch(url, {
      headers: { "accept-language": "de-AT" },
      redirect: "manual",
    });
    expect(headers.get("location")).toMatch(/\/de$/);
  });
});

describe.each(BUNDLERS)("a shop, built with %s", (flag) => {
  let code;
  beforeAll(() => {
    layOut(["app", "locales"], "shop");
    code = build(flag);
  });

  test("it works, and never shows another language", () =>
    serving(browser, ["start"], driveShop, ON_PURPOSE));

  test("a page gets its own messages, in one language, and only the code for those", () =>
    serving(browser, ["start"], async (_, url) => {
      const html = await (await fetch(`${url}/pl`)).text();
      // Every page may have to show the last two.
      expect(markedIn(html)).toEqual(
        [
          ...["PL title", "PL only on", "PL shared", "PL cart add", "PL cart toast"],
          ...["PL nav client", "PL nav home", "PL nav lazy", "PL nav order"],
          ...["PL failed", "PL not found"],
        ].sort(),
      );
      expect([code.includes("cardinal"), code.includes("minimumFractionDigits:3")]).toEqual([
        true,
        false,
      ]);
      const api = await fetch(`${url}/api`, { headers: { "accept-language": "ar-EG, pl;q=0.5" } });
      expect(await api.text()).toBe("AR title");
    }));

  test("no script holds a text, and a page asks for none that its HTML does not name", () =>
    serving(browser, ["start"], async (page, url) => {
      const folder = join(cwd, ".next/static");
      const scripts = readdirSync(folder, { recursive: true }).filter((name) =>
        /\.js$/.test(`${name}`),
      );
      const all = scripts.map((name) => readFileSync(join(folder, `${name}`), "utf8")).join();
      expect(all).not.toMatch(/bilet|(EN|PL) (nav|cart|too)|Regulamin/);
      const asked = [];
      page.on("request", (request) => asked.push(new URL(request.url()).pathname));
      const html = await (await page.goto(`${url}/pl/orders/7`)).text();
      await hydrated(page, "#save");
      expect(asked.length).toBeGreaterThan(2);
      expect(asked.slice(1).filter((path) => !html.includes(path))).toEqual([]);
    }));

  test("messages that failed to arrive are asked for again", () =>
    serving(
      browser,
      ["start"],
      async (page, url) => {
        await page.goto(`${url}/pl`);
        let failures = 0;
        await page.route(/orders\/7\?_rsc/, (route) => (failures++, route.abort()), { times: 1 });
        await click(page, "#nav-order");
        await hydrated(page, "#save");
        expect([failures, ...(await textsOf(page, "#error"))]).toEqual([1, "PL too short"]);
      },
      /Failed to (fetch|load)/,
    ));

  test("in development it works too, and an edited message appears", () =>
    serving(
      browser,
      ["dev", flag],
      async (page, url) => {
        await driveShop(page, url);
        await page.goto(`${url}/pl`);
        await click(page, "#add");
        const file = join(cwd, "locales/pl.json");
        const edit = (from, to) =>
          writeFileSync(file, readFileSync(file, "utf8").replace(from, to));
        edit("PL cart add", "PL edited");
        await page.waitForSelector("#add:has-text('PL edited')");
        // This one needs other code, and the count shows that the page was not loaded again.
        edit("few {# bilety}", "=2 {para} few {# bilety}");
        await page.waitForSelector("#items:has-text('para')");
      },
      /On purpose|status of 404|files? changed/,
    ));
});

test("a cookie can give the locale, and only what uses a message waits for it", () => {
  layOut(["app", "proxy.ts"], "cookie");
  build();
  expect(readFileSync(join(cwd, ".next/server/app/en.html"), "utf8")).toContain(
    "No message is used",
  );
  const drive = async (page, url) => {
    await page.goto(url);
    expect(await textsOf(page, "#items")).toEqual(["2 tickets for €5.00"]);
    await click(page, "button");
    await page.waitForSelector("button:has-text('Konzertkarten')");
    expect(await textsOf(page, "#items")).toEqual(["2 Karten für 5,00 €"]);
    await page.goto(`${url}/nowhere`);
    expect(await textsOf(page, "#missing")).toEqual(["Konzertkarten"]);
  };
  return serving(browser, ["start"], drive, ON_PURPOSE);
});

describe("by all.mjs, beside a catalogue at run time", () => {
  beforeAll(() => {
    layOut(["app", "proxy.ts"], "all", "catalogue");
    const args = "compile locales --default-locale en --out messages".split(" ");
    expect(node([CLI, ...args], { cwd }).status).toBe(0);
  });

  const drive = async (page, url) => {
    await driveExample(page, url);
    await driveCatalogue(page, url);
  };

  test("both work in development", () => serving(browser, ["dev"], drive));

  test.each(BUNDLERS)(
    "built with %s, the engine and the server's messages stay off the page",
    (flag) => {
      const code = build(flag);
      const words = ["unclosed-placeholder", "Witaj", "Rezerwacja"];
      expect(words.filter((word) => code.includes(word))).toEqual(["Rezerwacja"]);
      return serving(browser, ["start"], drive);
    },
  );
});
