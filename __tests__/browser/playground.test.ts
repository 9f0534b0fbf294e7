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
});

/** The editor's own underline comes after a pause. */
async function underlined() {
  await page.waitForSelector(".cm-lintRange");
  return (await texts(".cm-lintRange")).join("");
}

/** In Firefox, Playwright's own `fill` leaves a blank line in the editor. */
async function fill(field, text) {
  await page.focus(field);
  await page.keyboard.press("Control+A");
  await page.keyboard.press("Delete");
  await page.keyboard.insertText(text);
}

async function typeAfresh(text) {
  await page.click("#template");
  await page.keyboard.press("Control+A");
  await page.keyboard.type(text);
}

test.each([
  ["#template", "a > b", "write >>", ">"],
  ["#template", "Hi <Totl>!", 'did you mean "Total"', "<Totl>"],
  ["#template", "<Total:uper> <Count> <Ships:C>", "1:22 ", "<Total:uper><Ships:C>"],
  ["#fields", "Count, Ships, Total", "not among the fields", "<Customer.Name>"],
])("after %s is set to %j, the fault is underlined", async (field, value, message, marked) => {
  await fill(field, value);
  expect(await underlined()).toBe(marked);
  expect(await page.textContent("#template-error")).toContain(message);
  expect(await page.textContent("#result")).toBe("");
});

test.each([
  ["#currency", "EURO", "#options-error", "currency"],
  ["#data", "{", "#data-error", "JSON"],
  ["#locale", "no such", "#options-error", "locale"],
  ["#delimiters", "{", "#options-error", "delimiters"],
  ["#fields", "Total: money", "#options-error", "fields.Total"],
])("a fault in %s is marked in place", async (field, value, note, message) => {
  await page.fill(field, value);
  expect(await page.textContent(note)).toContain(message);
  expect([
    await page.getAttribute(field, "aria-invalid"),
    await page.textContent("#result"),
  ]).toEqual(["true", ""]);
});

test("each token has its colour, and a branch's prose has none", async () => {
  await typeAfresh("<if Count over 2 then[many of <Total:C>]>");
  const kinds = await Promise.all(
    ["keyword", "path", "format"].map((kind) => texts(`.token-${kind}`)),
  );
  expect(kinds).toEqual([["if", "over", "then"], ["Count", "Total"], ["C"]]);
  expect((await texts("[class^=token-]")).join("")).not.toContain("many");
  const colours = await page.$$eval("#template, [class^=token-]", (all) =>
    all.map((each) => getComputedStyle(each).color),
  );
  expect(new Set(colours).size).toBe(6);
});

test("fields and their formats complete as one types", async () => {
  async function pick(typed, offered) {
    await page.keyboard.type(typed);
    await page.waitForSelector(`[aria-selected] .cm-completionLabel:text-is('${offered}')`);
    // CodeMirror ignores a key that comes as the list opens.
    await page.waitForTimeout(150);
    await page.keyboard.press("Enter");
  }
  await typeAfresh("Due ");
  await pick("<sh", "Ships");
  await pick(":yy", "yyyy-MM-dd");
  await page.keyboard.type(">");
  expect(await page.textContent("#result")).toBe("Due 2026-03-02");
});

test("Enter breaks the line after a finished word, or a blank", async () => {
  await typeAfresh("");
  await page.keyboard.press("Delete");
  for (const typed of ["<if Count", "then[a] ", "else[b]>"]) {
    await page.keyboard.type(typed);
    // Time for a list to open, if one is to.
    await page.waitForTimeout(400);
    await page.keyboard.press("Enter");
  }
  expect(await texts(".cm-line")).toEqual(["<if Count", "then[a] ", "else[b]>", ""]);
});

test("one click mends a problem, in its tooltip or in the list", async () => {
  await typeAfresh("<Totl:C> <Customer.Name:uper>.");
  await page.click("#template-error button");
  expect(await page.textContent("#template")).toBe("<Total:C> <Customer.Name:uper>.");
  await page.hover(".cm-lintRange:has-text('uper')");
  await page.click(".cm-diagnosticAction");
  expect(await page.textContent("#result")).toBe("$1,042.50 ADA.");
});

test("the controls for doubling, trimBlocks and strict apply", async () => {
  await fill("#template", "<if Count then[\na > b\n]>\n<Customer.Name>");
  await page.selectOption("#doubling", "opener");
  await page.check("#trimBlocks");
  await page.fill("#data", '{"Count": 1, "Customer": {"Name": null}}');
  expect(await page.textContent("#result")).toBe("a > b\n");
  await page.check("#strict");
  expect(await page.textContent("#template-error")).toContain("it is null");
});

test("the e-mail shows as HTML, in a frame where no script runs", async () => {
  await page.click("text=E-mail");
  const frame = page.frameLocator("#frame");
  expect(await frame.locator("li").first().textContent()).toBe("2 × Pen & ink, $60.00");
  expect([
    await page.getAttribute("#frame", "sandbox"),
    await page.textContent("#unformatted"),
  ]).toEqual(["", ""]);
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
  await fill("#template", "<b>safe</b><script>document.body.textContent = 'ran'</script>");
  expect(await frame.locator("b").textContent()).toBe("safe");
  // Firefox refuses the script without a word.
  expect(faults.splice(0).join()).toMatch(process.env.FIREFOX ? /^$/ : /sandboxed/);
});

test("the state survives in the URL, and stays text", async () => {
  await page.fill("#fields", "");
  await page.fill("#data", '{"a": "<img src=x>"}');
  await fill("#template", "<<b>><a>");
  await page.waitForFunction(() => location.hash.includes("template=%3C%3Cb"));
  await page.reload();
  expect([await page.textContent("#result"), await page.locator("img[src=x], b").count()]).toEqual([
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
  await fill("#template", "{{Count, currency}}");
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
  await fill("#template", "x".repeat(200));
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(320);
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
