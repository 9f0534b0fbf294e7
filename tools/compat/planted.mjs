// Breaks that are planted on purpose, to show on each run that the comparison can fail.

const withMain = (build, calls) => ({ ...build, main: { ...build.main, ...calls } });

/** Each has the kind of case that must catch it, and gives a spoilt copy of a build. */
export const PLANTED = {
  "a text loses its trailing space": [
    "call",
    (build) =>
      withMain(build, { formatWith: (...args) => build.main.formatWith(...args).trimEnd() }),
  ],
  "an error gets another code": [
    "call",
    (build) =>
      withMain(build, {
        parse(...args) {
          try {
            return build.main.parse(...args);
          } catch (error) {
            throw Object.assign(error, {
              code: error.code.replace("unclosed-placeholder", "invalid-path"),
            });
          }
        },
      }),
  ],
  "unformat forgets the time zone": [
    "unformat",
    (build) =>
      withMain(build, {
        unformat: (template, text, options) =>
          build.main.unformat(template, text, { ...options, timeZone: undefined }),
      }),
  ],
  "a folder loses its YAML files": [
    "folder",
    (build) => ({
      ...build,
      node: {
        loadCatalogue: (folder, options) =>
          build.node.loadCatalogue(folder, { ...options, files: "{locale}.json" }),
      },
    }),
  ],
};
