// Builds a copy of examples/next against the packed package, and drives it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzip } from "pako";
import { launchBrowser, openPage } from "../support/browser";
import { folderWith, node, ROOT, run } from "../support/helpers";

jest.setTimeout(600_000);

const NEXT = "node_modules/next/dist/bin/next";
const cwd = folderWith({});
// The server and the browser are in different zones, as they are in life.
const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1", TZ: "UTC", NODE_ENV: undefined };
const timezoneId = "America/Los_Angeles";
const WARNING = /⚠|⨯|warn|error/i;

function copyExample() {
  const filter = (path) => !/[\\/]next[\\/](node_modules|\.next|messages)$/.test(path);
  cpSync(join(ROOT, "examples/next"), cwd, { recursive: true, filter });
}

function layOver(name) {
  cpSync(join(__dirname, "../fixtures/next", name), cwd, { recursive: true });
}

/** Builds for production, and gives the gzipped bytes of the scripts that the English page loads. */
function build(...flags) {
  const { status, stdout, stderr } = run("npm", ["run", "build", "--", ...flags], { cwd, env });
  expect({ status, said: stdout + stderr }).toEqual({
    status: 0,
    said: expect.not.stringMatching(WARNING),
  });
  const html = readFileSync(join(cwd, ".next/server/app/en.html"), "utf8");
  const scripts = [...new Set(html.match(/static\/(immutable\/)?chunks\/[^"\\]+\.js/g))];
  const texts = scripts.map((path) => readFileSync(join(cwd, ".next", decodeURI(path)), "utf8"));
  const bytes = texts.reduce((sum, text) => sum + gzip(text, { level: 9 }).length, 0);
  return { bytes, code: texts.join("") };
}

/** Runs `drive` on a page of the running application, which must leave both consoles clean. */
async function serving(command, drive) {
  const args = [NEXT, command, "--hostname", "127.0.0.1", "--port", "0"];
  const server = spawn(process.execPath, args, { cwd, env });
  const ended = once(server, "exit");
  let said = "";
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (text) => (said += text));
  const { page, faults } = await openPage(browser, { timezoneId });
  page.setDefaultTimeout(120_000);
  try {
    while (!said.includes("Ready") && server.exitCode === null) {
      await Promise.race([once(server.stdout, "data"), ended]);
    }
    await drive(page, /http:\/\/127[\d.:]+/.exec(said)[0]);
    expect([faults, said]).toEqual([[], expect.not.stringMatching(WARNING)]);
  } finally {
    await page.close();
    server.kill();
    await ended;
  }
}

const textsOf = (page, ...selectors) =>
  Promise.all(selectors.map(async (each) => (await page.textContent(each)).replace(/\s/g, " ")));

/** A click before hydration does nothing. */
async function click(page, selector) {
  await page.waitForFunction(
    (each) => Object.keys(document.querySelector(each) ?? {}).some((key) => /^__react/.test(key)),
    selector,
  );
  await page.click(selector);
}

async function driveExample(page, url) {
  await page.goto(url);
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
}

let browser, ours;

beforeAll(async () => {
  browser = await launchBrowser();
  copyExample();
  // Where `CI` is set, Next warns unless it finds this folder.
  mkdirSync(join(cwd, ".next/cache"), { recursive: true });
  expect(node(["install.mjs", ROOT], { cwd, env })).toMatchObject({ status: 0, stderr: "" });
  ours = build();
});
afterAll(() => browser?.close());

test("the example works in production", () => serving("start", driveExample));

test("a message that only the server uses stays there", () => {
  expect(["Rezerwacja", "Witaj"].map((word) => ours.code.includes(word))).toEqual([true, false]);
});

test("it adds less to the page than next-intl does", () => {
  const [plain, theirs] = ["plain", "next-intl"].map((name) => (layOver(name), build().bytes));
  const added = { "format-with": ours.bytes - plain, "next-intl": theirs - plain };
  console.log(`Bytes of gzipped JavaScript added to a page of ${plain}:`, added);
  expect(added["format-with"]).toBeLessThan(added["next-intl"]);
});

describe("beside a catalogue at run time", () => {
  beforeAll(() => {
    copyExample();
    layOver("catalogue");
  });

  test("both work in development", () =>
    serving("dev", async (page, url) => {
      await driveExample(page, url);
      await driveCatalogue(page, url);
    }));

  test.each(["--turbopack", "--webpack"])(
    "built with %s, the engine stays on its own page",
    (flag) => {
      expect(build(flag).code).not.toContain("unclosed-placeholder");
      return serving("start", driveCatalogue);
    },
  );
});
