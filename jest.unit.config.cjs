// The quick tests: those that run on the source, and need no build and no compiler.
const all = require("./jest.config.js");

module.exports = {
  ...all,
  testPathIgnorePatterns: [
    "/__tests__/(browser|bundling|cli|generate|next|typing)/",
    "/__tests__/(bundlers|docs|documents|examples|package|versions)\\.test",
    "/__tests__/(base/two-copies|catalogue/named-fallbacks|query/databases|files/layouts|formats/new-formatter|locale/locales|render/limits)\\.test",
  ],
};
