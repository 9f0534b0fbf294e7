import { readFileSync } from "node:fs";
import { join } from "node:path";
import { launchBrowser, openPage } from "../support/browser";
import { dotnetSample, ROOT, startServer } from "../support/helpers";

let server, browser, page, response, faults;

beforeAll(async () => {
  server = await startServer("examples/playground/serve.mjs");
  browser = await launchBrowser();
});

afterAll(async () => {
  server?.stop();
  await browser?.close();
});

beforeEach(async () => {
  ({ page, faults } = await openPage(browser, {
    viewport: { width: 1100, height: 790 },
    deviceScaleFactor: 1.5,
  }));
  response = await page.goto(server.url);
});

afterEach(async () => {
  await page.close();
  expect(faults).toEqual([]);
});

const texts = (selector) => page.locator(selector).allTextContents();

test("it renders, highlights and unformats under a policy that forbids eval", async () => {
  expect(response.headers()["content-security-policy"]).toMatch(/script-src 'self';/);
  expect(await texts("#result mark")).toEqual(["Ada", "3", "Monday, March 2, 2026", "$1,042.50"]);
  expect(JSON.parse(await page.textContent("#unformatted"))).toMatchObject({
    Count: 3,
    Total: 1042.5,
  });
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
});

test.each([
  ["#template", "a > b", "#template-error", "write >>", [">"]],
  ["#template", "Hi <Totl>!", "#template-error", 'did you mean "Total"', ["<Totl>"]],
  ["#template", "<a:uper> <b> <c:YYYY>", "#template-error", "1:14 ", ["<a:uper>", "<c:YYYY>"]],
  [
    "#fields",
    "Count, Ships, Total",
    "#template-error",
    "not among the fields",
    ["<Customer.Name>"],
  ],
  ["#currency", "EURO", "#options-error", "currency", []],
  ["#data", "{", "#data-error", "JSON", []],
  ["#locale", "no such", "#options-error", "locale", []],
  ["#delimiters", "{", "#options-error", "delimiters", []],
])("a fault in %s is marked in place", async (field, value, note, message, marked) => {
  await page.fill(field, value);
  expect(await page.textContent(note)).toContain(message);
  expect([
    await page.getAttribute(note === "#template-error" ? "#template" : field, "aria-invalid"),
    await texts("mark.fault"),
    await page.textContent("#result"),
  ]).toEqual(["true", marked, ""]);
});

test("the state survives in the URL, and stays text", async () => {
  await page.fill("#data", '{"a": "<img src=x>"}');
  await page.fill("#template", "<<b>><a>");
  await page.waitForURL(/template=%3C%3Cb/);
  await page.reload();
  expect([await page.textContent("#result"), await page.locator("img, b").count()]).toEqual([
    "<b><img src=x>",
    0,
  ]);
});

test("every preset works from the keyboard", async () => {
  const results = new Set();
  for (const name of await texts("button")) {
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    expect([await texts('[aria-pressed="true"]'), (await texts(".error")).join("")]).toEqual([
      [name],
      "",
    ]);
    results.add(await page.textContent("#result"));
  }
  expect(results.size).toBe(10);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Control+A");
  await page.keyboard.type("<Status:X>");
  expect(await page.textContent("#result")).toBe("C8");
});

test("the controls for escape, currency and syntax apply", async () => {
  await page.selectOption("#syntax", "i18next");
  await page.selectOption("#escape", "url");
  await page.fill("#currency", "JPY");
  await page.fill("#template", "{{Count, currency}}");
  expect(await page.textContent("#result")).toBe("%C2%A53");
});

test("the manual is a link away", async () => {
  await page.click("text=the manual");
  await page.click("a:text-is('Syntax')");
  expect(await page.textContent("h1")).toBe("Syntax");
});

test("on a phone, the result stays on the screen while one types", async () => {
  await page.setViewportSize({ width: 375, height: 400 });
  for (const field of ["#template", "#data", "#fields"]) {
    await page.focus(field);
    const [result, focused] = await Promise.all(
      ["#result", field].map((each) => page.locator(each).boundingBox()),
    );
    expect([result.y >= 0, result.y + result.height <= focused.y, focused.y < 400]).toEqual([
      true,
      true,
      true,
    ]);
  }
});

test("it fits a phone", async () => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.fill("#template", "x".repeat(200));
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(320);
});

test("the browser answers as real .NET did", async () => {
  const sample = dotnetSample();
  const answers = await page.evaluate(`(async () => {
    const module = {};
    ${readFileSync(join(ROOT, "tools/conformance/answer.cjs"), "utf8")}
    const library = await import("/format-with/index.mjs");
    return ${JSON.stringify(sample)}.map(([question]) => [question, answer(library, question)]);
  })()`);
  expect(answers).toEqual(sample);
});

test("native values and sparse locales work as in Node", async () => {
  const texts = await page.evaluate(`(async () => {
    const { createCatalogue, formatWith } = await import("/format-with/index.mjs");
    const messages = { en: {}, is: { files: "<0:plural one[<.> skrá] other[<.> skrár]>" } };
    const at = Temporal.Instant.from("2026-03-01T18:20Z");
    return [
      createCatalogue({ defaultLocale: "en", messages }).translator("is")("files", 21),
      formatWith("<u.hostname> <u.searchParams.a> <u>", { u: new URL("https://a.example/?a=1") }),
      formatWith("<0:date(long)> <1:t> <2:c> <0>", [Temporal.PlainDate.from("2026-03-01"), at.toZonedDateTimeISO("Asia/Tokyo"), Temporal.Duration.from("PT1H")]),
      formatWith("<e> <e.name>", { e: new DOMException("gone", "AbortError") }),
      formatWith("<node.ownerDocument.cookie><node.id>", { node: document.body }, { onMissing: () => "-" }),
    ];
  })()`);
  expect(texts).toEqual([
    "21 skrá",
    "a.example 1 https://a.example/?a=1",
    "March 1, 2026 3:20 AM 01:00:00 2026-03-01",
    "AbortError: gone AbortError",
    "--",
  ]);
});
