// The playground and its editor, as a shop's owner uses them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { launchBrowser, openPage } from "../support/browser";
import { ROOT, startServer } from "../support/helpers";

let server, browser, page, faults;

beforeAll(async () => {
  server = await startServer("examples/playground/serve.mjs");
  browser = await launchBrowser();
});

afterAll(async () => {
  server?.stop();
  await browser?.close();
});

beforeEach(async () => {
  ({ page, faults } = await openPage(browser, { viewport: { width: 1100, height: 790 } }));
  page.setDefaultTimeout(15_000);
  await page.goto(server.url);
});

afterEach(async () => {
  await page.close();
  expect(faults).toEqual([]);
});

const PHONE = { width: 390, height: 640 };
// The editor reuses its elements as it redraws, so they are found and read in one go.
const texts = (selector) =>
  page.evaluate(
    (all) => Array.from(document.querySelectorAll(all), (each) => each.textContent),
    selector,
  );
const template = async () => (await texts(".cm-line")).join("\n");
const focused = () => page.evaluate("document.activeElement.id");
const preset = (name) => page.click(`#presets button:text-is('${name}')`);

async function write(text) {
  await page.focus("#template");
  await page.keyboard.press("Control+A");
  await page.keyboard.press("Delete");
  await page.keyboard.insertText(text);
}

async function underlined() {
  await page.waitForSelector(".cm-lintRange");
  return (await texts(".cm-lintRange")).join("");
}

/** Whether the element's middle is on the screen, with nothing over it. */
const isInView = (selector) =>
  page.$eval(selector, (element) => {
    const { left, top, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(left + 5, top + height / 2));
  });

async function accept(typed, offered) {
  await page.keyboard.type(typed);
  await page.waitForSelector(`[aria-selected] .cm-completionLabel:text-is('${offered}')`);
  // CodeMirror ignores a key that comes as the list opens.
  await page.waitForTimeout(200);
  const detail = (await texts("[aria-selected] .cm-completionDetail")).join();
  await page.keyboard.press("Tab");
  return detail;
}

test("completion shows what an item gives, Tab accepts it, and a call gets its parentheses", async () => {
  await page.fill("#locale", "en-GB");
  await write("");
  await accept("<sh", "Ships");
  expect(await accept(":D", "D")).toBe("Saturday, 14 March 2026");
  await accept("> <Ships:HH", "HH:mm");
  await accept("> <Total:cur", "currency");
  await page.keyboard.type("EUR");
  await page.keyboard.press("Tab");
  await page.keyboard.type(">");
  expect(await template()).toBe("<Ships:D> <Ships:HH:mm> <Total:currency(EUR)>");
  await page.keyboard.press("Tab");
  expect(await focused()).toBe("data");
});

test.each([
  ["list", "  ]}}\n</ul>", "  \n</ul>", "  ]}}\n</ul>", "{{lines:list"],
  ["list", "]}}\n</ul>", "]\n</ul>", "]}}\n</ul>", "{{lines:list"],
  [
    "if",
    "<ul>",
    "{{if customer.vip then[Thanks}}",
    "{{if customer.vip then[Thanks]}}",
    "{{if customer.vip then",
  ],
])(
  "a %s that is not closed is marked, and one click closes it (%#)",
  async (kind, whole, broken, mended, start) => {
    await preset("E-mail");
    const original = await template();
    await write(original.replace(whole, broken));
    expect((await underlined()).startsWith(start)).toBe(true);
    expect(await page.textContent("#template-error")).toContain(`This ${kind} is not closed`);
    await page.click("#template-error button");
    expect([await template(), await focused()]).toEqual([
      original.replace(whole, mended),
      "template",
    ]);
  },
);

test("a click in an editor that is partly off the screen sets a caret", async () => {
  await page.setViewportSize({ width: 1100, height: 500 });
  await preset("E-mail");
  const original = await template();
  const { y } = await page.locator(".cm-line").nth(4).boundingBox();
  await page.evaluate(`scrollBy(0, ${y})`);
  const line = await page.locator(".cm-line").nth(6).boundingBox();
  await page.mouse.move(line.x + 300, line.y + 10);
  await page.mouse.down();
  await page.mouse.move(line.x + 301, line.y + 11);
  await page.mouse.up();
  await page.keyboard.type("!");
  expect(await template()).toBe(original.replace("  ]}}\n", "  ]}}!\n"));
});

test.each([[{ width: 1100, height: 790 }], [PHONE]])(
  "at %j, a long result and its preview take the focus, and scroll",
  async (size) => {
    await page.setViewportSize(size);
    await preset("E-mail");
    await write("<p>A line</p>\n".repeat(60));
    // Tab skips a frame that has not loaded yet.
    await page.frameLocator("#frame").locator("p").nth(59).waitFor();
    await page.focus("#fields");
    await page.keyboard.press("Tab");
    expect(await focused()).toBe("result");
    await page.keyboard.press("PageDown");
    await page.waitForFunction(() => document.getElementById("result").scrollTop > 0);
    await page.keyboard.press("Tab");
    expect(await focused()).toBe("frame");
    const first = page.frameLocator("#frame").locator("p").first();
    const offsetOfFirst = async () =>
      (await first.boundingBox()).y - (await page.locator("#frame").boundingBox()).y;
    expect(await offsetOfFirst()).toBeGreaterThan(0);
    await page.keyboard.press("PageDown");
    await page.waitForTimeout(600);
    expect(await offsetOfFirst()).toBeLessThan(0);
  },
);

test("Back brings back all that a preset replaced", async () => {
  await page.fill("#fields", "a: number");
  await page.fill("#data", '{"a": 1.5}');
  await page.fill("#locale", "de-DE");
  await write("Mine: <a>");
  await preset("Plurals");
  await page.evaluate("history.back()");
  await page.waitForSelector("#result:has-text('Mine')");
  expect([await template(), await page.textContent("#result")]).toEqual(["Mine: <a>", "Mine: 1,5"]);
});

test("undo does nothing to a template that a link has brought", async () => {
  await page.evaluate(`location.hash = "template=Shared"`);
  await page.waitForSelector("#result:text-is('Shared')");
  for (const isReloaded of [false, true]) {
    if (isReloaded) await page.reload();
    await page.focus("#template");
    await page.keyboard.press("Control+Z");
    expect(await template()).toBe("Shared");
  }
});

test("one click lists a field that Data has, and Fields takes lines", async () => {
  await preset("E-mail");
  await page.fill("#fields", "customer.name: text\ntotal: number");
  await page.fill("#data", '{"customer": {"name": "Ada", "country": "GB"}, "total": 1}');
  await write("{{customer.name}} {{customer.country}}");
  expect(await page.textContent("#template-error")).not.toContain("did you mean");
  await page.click("button:text-is('Add customer.country to Fields')");
  expect([await page.textContent("#result"), await focused()]).toEqual(["Ada GB", "template"]);
  expect(await page.textContent("label:has(#fields)")).toContain("commas or a line each");
});

test("Fields takes a JSON Schema", async () => {
  await page.fill("#fields", '{"type": "object", "properties": {"Total": {"type": "number"}}}');
  await write("<Total:C>");
  expect(await page.textContent("#template-error")).toContain('"Total" may have no value');
});

test.each([
  ["<Totl>", "<Totl>"],
  ["<if Cuont then[x] else[y]>", "<if Cuont"],
  ['<Customer.Nmae:or("you")>', '<Customer.Nmae:or("you")>'],
  ["<Customer.Name:or(<Totl>)>", "<Totl>"],
])("with Fields empty, %s is marked by the keys of Data", async (text, marked) => {
  await page.fill("#fields", "");
  await write(text);
  expect([await underlined(), await texts("#template-error p")]).toEqual([
    marked,
    [expect.stringContaining("did you mean")],
  ]);
});

test("the preset Authors fits the page for authors, which is a link away", async () => {
  const manual = readFileSync(join(ROOT, "docs/authors.md"), "utf8");
  const rows = [...manual.matchAll(/^\| Write +\| Get +\|\n.*\n((?:\|.*\n)+)/gm)].flatMap(
    ([, table]) => [...table.matchAll(/^\| `(.*)` +\| (.*?) +\|$/gm)],
  );
  expect(rows.length).toBeGreaterThan(40);
  await page.clock.setSystemTime(new Date("2026-03-11T12:00Z"));
  await preset("Authors");
  await write(rows.map(([, written]) => `${written.replaceAll("\\|", "|")} ¶`).join("\n"));
  expect(await texts("#template-error p")).toEqual([]);
  expect(await page.textContent("#result")).toBe(
    rows.map(([, , result]) => `${result} ¶`).join("\n"),
  );
  await page.click("a:text-is('Writing templates')");
  expect(await page.textContent("h1")).toBe("Writing templates");
});

test.each([[{ width: 1100, height: 600 }], [PHONE]])(
  "at %j, a mistake in a long template is in view, with numbered lines",
  async (size) => {
    await page.setViewportSize(size);
    await write("A line\n".repeat(80));
    await page.keyboard.press("Control+Home");
    await page.keyboard.press("ArrowDown");
    await page.keyboard.insertText("<Totl>");
    await page.waitForSelector(".cm-lintRange");
    expect(await page.textContent("#template-error")).toContain("2:1");
    expect([await isInView("#template-error p"), await isInView(".cm-lintRange")]).toEqual([
      true,
      true,
    ]);
    expect(await texts(".cm-lineNumbers .cm-gutterElement")).toContain("2");
  },
);

test("on a phone, a mistake in Locale is in view", async () => {
  await page.setViewportSize({ width: 390, height: 420 });
  await page.focus("#data");
  await page.keyboard.press("Tab");
  await page.keyboard.type("no such");
  expect([await isInView("#options-error p"), await isInView("#locale")]).toEqual([true, true]);
});

test.each([
  ["currency", "Euro", "EUR"],
  ["timeZone", "Berlin", "Europe/Berlin"],
  ["locale", "German", "de-DE"],
])("%s is given as %s, and one click writes %s", async (control, typed, meant) => {
  await page.fill(`#${control}`, typed);
  await page.click(`#options-error button:text-is('Write ${meant}')`);
  expect([await page.inputValue(`#${control}`), await texts("#options-error p")]).toEqual([
    meant,
    [],
  ]);
  await page.fill(`#${control}`, "no such");
  expect(await page.textContent("#options-error")).toContain("an example is");
});

test("after a fix, in the list or in its tooltip, the focus is in the editor", async () => {
  await write("<Totl:C> <Cuont>");
  await page.focus("#template-error button");
  await page.keyboard.press("Enter");
  expect(await focused()).toBe("template");
  await page.hover(".cm-lintRange:has-text('Cuont')");
  await page.click(".cm-diagnosticAction");
  await page.keyboard.type("!");
  expect(await template()).toBe("<Total:C> <Count>!");
});

test("a screen reader is told of a problem once, and not at each key", async () => {
  const LIVE =
    "[role=alert], [role=status], [aria-live=polite], [aria-live=assertive], output:not([aria-live=off])";
  await page.evaluate((live) => {
    const said = (window["said"] = []);
    for (const region of document.querySelectorAll(live)) {
      const note = () => region.textContent && said.push(region.textContent);
      new MutationObserver(note).observe(region, { childList: true, subtree: true });
    }
  }, LIVE);
  await write("<Totl>");
  await page.waitForSelector("#announcer:has-text('Totl')", { state: "attached" });
  await page.keyboard.press("Home");
  await page.keyboard.type("Hi ", { delay: 1200 });
  const said = await page.evaluate("said");
  expect(said.filter((text) => /Totl|Hi/.test(text))).toHaveLength(1);
});

test("a parenthesis that completion has written is typed over, and a list opens after if", async () => {
  await write("");
  await accept("<Total:mi", "minus");
  await accept("<Count>)|C> <if ", "Customer.Name");
  expect(await template()).toBe("<Total:minus(<Count>)|C> <if Customer.Name");
});
