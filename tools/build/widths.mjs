// The library's tables do not shake out of a bundle, and most of them are never read. This asks it
// for the width of every character, and builds in only the lengths of the narrow and the wide runs.
import { eastAsianWidth } from "get-east-asian-width";
import { readFileSync } from "node:fs";

/** The engine asks for no width of an emoji. These have been emoji in every engine that we support. */
const isOldEmoji = (code) => code < 0x1f6d0 && /\p{EPres}/u.test(String.fromCodePoint(code));

function runLengths() {
  const lengths = [0];
  for (let code = 0; code <= 0x10ffff; code++) {
    const isOther = eastAsianWidth(code) !== 2 - (lengths.length % 2);
    if (isOther && !isOldEmoji(code)) lengths.push(0);
    lengths[lengths.length - 1]++;
  }
  return lengths;
}

const licence = readFileSync(
  new URL("../../node_modules/get-east-asian-width/license", import.meta.url),
  "utf8",
);
const contents = `
  export function eastAsianWidth(code) {
    /*! The widths are from get-east-asian-width.\n\n${licence}*/
    let run = 0;
    while ((code -= RUN_LENGTHS[run]) >= 0) run++;
    return 1 + (run % 2);
  }
  const RUN_LENGTHS = [${runLengths()}];`;

export const compactWidths = {
  name: "compact-widths",
  setup(plugin) {
    plugin.onResolve({ filter: /^get-east-asian-width$/ }, ({ path }) => ({
      path,
      namespace: "widths",
    }));
    plugin.onLoad({ filter: /./, namespace: "widths" }, () => ({ contents }));
  },
};
