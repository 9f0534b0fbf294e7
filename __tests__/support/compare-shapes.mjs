// Calls each message as a page of Next.js gets it, beside the same message compiled into ./out.
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { withFormatWith } from "../../dist/next.mjs";
import { samples } from "./awkward-data.mjs";

const load = (path) => import(pathToFileURL(resolve(path)));
const { createElement } = createRequire(resolve("app"))("react");
const { renderToString } = createRequire(import.meta.url)("react-dom/server");
console.warn = () => {};
process.stderr.write = () => true;

const options = {
  folder: "locales",
  out: "messages",
  defaultLocale: "en",
  ...JSON.parse(process.argv[2]),
};
await withFormatWith(() => ({}), options)("phase-development-server");
const { Provider } = await load("messages/next/dev/all.client.mjs");
const { useMessages } = await load("messages/next.mjs");

function outcome(action) {
  try {
    return JSON.stringify(action());
  } catch (error) {
    return `throws ${error.code} ${error.message}`;
  }
}

const now = new Date(1e9);
const tags = { link: (link, attributes) => ({ link, attributes }), br: () => ({ br: true }) };
const differences = [];
let count = 0;
for (const locale of (await load("out/index.mjs")).locales) {
  const { all } = (await load(`messages/next/dev/in-${locale}.mjs`)).default;
  const parcel = { sent: JSON.parse(JSON.stringify(all)), reader: {}, id: locale };
  let sent;
  renderToString(
    createElement(
      Provider,
      { parcel },
      createElement(() => void (sent = useMessages())),
    ),
  );
  for (const [key, message] of Object.entries(await load(`out/${locale}.mjs`))) {
    for (const data of samples) {
      for (const more of [{ now }, { tags, now, locale: "sv", timeZone: "Asia/Tokyo" }]) {
        const [ours, theirs] = [sent[key], message].map((each) => outcome(() => each(data, more)));
        if (ours !== theirs) differences.push({ locale, key, ours, theirs });
        count++;
      }
    }
  }
}
console.log(JSON.stringify({ count, differences: differences.slice(0, 5) }));
