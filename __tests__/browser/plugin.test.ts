// The plug-in from the packed package, under Vite's server for development.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { launchBrowser, openPage } from "../support/browser";
import { packedIn } from "../support/bundling";
import { ROOT, startServer } from "../support/helpers";

const FILES = {
  "vite.config.js": `import formatWith from "format-with/plugin";
    const messages = { folder: "locales", out: "messages", defaultLocale: "en" };
    export default { plugins: [formatWith.vite({ engine: false, defaults: { strict: true }, messages })] };`,
  "index.html":
    '<link rel="icon" href="data:,"><p></p><script type="module" src="main.js"></script>',
  "main.js": `import { setDefaults } from "format-with/register";
    import { show } from "./show.ts";
    setDefaults({ strict: true, locale: "en-IE" });
    show();
    import.meta.hot.accept("./show.ts", (module) => module?.show());`,
  "show.ts": `import { hi } from "./messages/en.mjs";
export function show(): void {
  document.querySelector("p")!.textContent = hi({ Name: "Ada" }) + ", pay <Total:C>".formatWith({ Total: 5 });
}`,
  "locales/en.json": '{ "hi": "Hi <Name>" }',
};

let browser, server;
afterAll(() => (server?.stop(), browser?.close()));

test("an edit of a call or a message is swapped in, and a broken one is shown and survived", async () => {
  const folder = packedIn(FILES, ["vite"]);
  copyFileSync(join(ROOT, "examples/react/serve.mjs"), join(folder, "serve.mjs"));
  [browser, server] = await Promise.all([launchBrowser(), startServer(join(folder, "serve.mjs"))]);
  const { page, faults } = await openPage(browser);
  const edit = (name, from, to) =>
    writeFileSync(join(folder, name), readFileSync(join(folder, name), "utf8").replace(from, to));
  const textWith = (part) => page.textContent(`p:has-text("${part}")`);
  await page.goto(server.url);
  expect(await textWith("pay")).toBe("Hi Ada, pay €5.00");
  await page.evaluate(() => (globalThis.isFirstLoad = true));

  edit("show.ts", "pay <Total:C>", "send <Total:C0>");
  expect(await textWith("send")).toBe("Hi Ada, send €5");
  edit("locales/en.json", "Hi", "Hello");
  expect(await textWith("Hello")).toBe("Hello Ada, send €5");
  expect([await page.evaluate(() => globalThis.isFirstLoad), faults]).toEqual([true, []]);

  edit("show.ts", "C0>", "C0");
  expect(await page.textContent("vite-error-overlay .message-body")).toMatch(
    /show\.ts:3:76: Unclosed </,
  );
  // Vite's watcher drops a change that comes within 50 ms of the last one.
  await page.waitForTimeout(300);
  edit("show.ts", "C0", "N1>");
  expect(await textWith("5.0")).toBe("Hello Ada, send 5.0");
});
