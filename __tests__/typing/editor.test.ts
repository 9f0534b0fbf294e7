// What an editor shows, asked of the language service.
import { join } from "node:path";
import ts from "typescript";
import { projectWith } from "../support/compiler";

const HEAD = `import { compile, createCatalogue, formatWith } from "format-with";
  interface Messages { "cart.total": "<Count:plural other[]> <User.Name>"; bye: "" }
  const t = createCatalogue<Messages>({ defaultLocale: "en", messages: {} }).translator();
  declare const user: { User: { Nmae: string } };\n`;
const file = join(projectWith({}), "a.mts");
let source = "";

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({
    strict: true,
    module: ts.ModuleKind.Node16,
    target: ts.ScriptTarget.ES2022,
    types: [],
  }),
  getScriptFileNames: () => [file],
  getScriptVersion: (name) => (name === file ? source : "0"),
  getScriptSnapshot: (name) =>
    ts.ScriptSnapshot.fromString(name === file ? source : ts.sys.readFile(name)),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

test.each([
  ['t("cart.total", { ^ })', ["Count", "User"]],
  ['t("cart.total", { Count: 1, ^ })', ["User"]],
  // Beneath the top, a Map will do as well.
  ['t("cart.total", { Count: 1, User: { ^ } })', ["Name", "get", "has"]],
  ['t("^")', ["bye", "cart.total"]],
  ['t("^", {})', ["bye", "cart.total"]],
  ['formatWith("<name> <note:default(-)>", { ^ })', ["name", "note"]],
  ['compile("<name>").formatWith({ ^ })', ["name"]],
])("%s offers %j", (call, names) => {
  source = HEAD + call.replace("^", "");
  const { entries } = service.getCompletionsAtPosition(file, HEAD.length + call.indexOf("^"), {});
  expect(
    entries
      .map(({ name }) => name)
      .sort()
      .slice(0, 9),
  ).toEqual(names);
});

test.each([
  'formatWith("<User.Name>", user)',
  't("cart.total", { ...user, Count: 1 })',
  'formatWith("<User.Name>", 5)',
])("the error of %s reads as its path", (call) => {
  source = HEAD + call;
  const [{ messageText }] = service.getSemanticDiagnostics(file);
  const message = ts.flattenDiagnosticMessageText(messageText, "\n");
  expect(message).toContain('"User.Name"');
  expect(message).not.toMatch(/Refusal|Use</);
  expect(message).toMatch(/^.*parameter of type 'TemplateNeeds<"User\.Name">'\.(\n.*)?$/);
});
