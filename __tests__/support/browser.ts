import { chromium } from "playwright-core";
import { run } from "./helpers";

const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** `FIREFOX` names a stock Firefox to use in place of Chromium, which Playwright drives through WebDriver BiDi. */
export async function launchBrowser() {
  if (process.env.FIREFOX) {
    // Later releases of Playwright send a command that Firefox 153 does not know.
    const { firefox } = await import("playwright-core-1.64");
    return firefox.launch({ channel: "moz-firefox", executablePath: process.env.FIREFOX });
  }
  const executablePath =
    process.env.CHROMIUM ??
    run("sh", ["-c", "command -v chromium || command -v chromium-browser"]).stdout.trim();
  if (!executablePath) throw new Error("Install Chromium, or set CHROMIUM to its path");
  return chromium.launch({ executablePath, args: QUIET });
}

/** A new page, and the errors and warnings that it logs. */
export async function openPage(browser, options = {}) {
  const page = await browser.newPage(options);
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on(
    "console",
    (message) => ["error", "warning"].includes(message.type()) && faults.push(message.text()),
  );
  return { page, faults };
}
