// Renders every message of a catalogue with us and with its own library, and compares.
//   npm run compare -- FOLDER --default-locale en --syntax icu|i18next [--files PATTERN]...
import { parseArgs } from "node:util";
import { compareFolder } from "./compare.mjs";

const text = { type: "string" };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    "default-locale": { ...text, default: "en" },
    syntax: text,
    files: { ...text, multiple: true },
  },
});
if (positionals.length !== 1 || !["icu", "i18next"].includes(values.syntax)) {
  console.error("Give a folder, and --syntax icu or --syntax i18next");
  process.exit(2);
}

const { messages, renders, refused, differences } = compareFolder(positionals[0], {
  defaultLocale: values["default-locale"],
  syntax: values.syntax,
  files: values.files,
});
for (const difference of differences.slice(0, 20)) console.log(JSON.stringify(difference));
console.log(
  `${messages} messages, ${renders} renders, ${differences.length} different; their library refuses ${refused} messages`,
);
process.exitCode = differences.length ? 1 : 0;
