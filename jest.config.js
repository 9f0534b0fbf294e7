module.exports = {
  testMatch: ["<rootDir>/__tests__/**/*.test.ts"],
  // The browser test needs Chromium; `npm run test:browser` runs it.
  testPathIgnorePatterns: process.argv.some((word) => word.includes("__tests__/browser"))
    ? []
    : ["/__tests__/browser/"],
  modulePathIgnorePatterns: ["<rootDir>/.releases/", "<rootDir>/examples/next/"],
  // The package has its own copies, which need a build.
  moduleNameMapper: { "^#jsonc$": "jsonc-parser", "^#po$": "pofile-ts" },
  // The build spells this, and the old engines are found from it.
  globals: { DIST_FOLDER: __dirname },
  setupFiles: ["<rootDir>/__tests__/support/seed.ts"],
  maxWorkers: "100%",
  testTimeout: 120_000,
  transform: {
    "\\.[jt]s$": [
      "ts-jest",
      {
        tsconfig: {
          target: "es2022",
          module: "commonjs",
          isolatedModules: true,
          allowJs: true,
          esModuleInterop: true,
        },
      },
    ],
  },
  // These are published as ESM only.
  transformIgnorePatterns: [
    "/node_modules/(?!(get-east-asian-width|@formatjs|intl-messageformat)/)",
  ],
};
