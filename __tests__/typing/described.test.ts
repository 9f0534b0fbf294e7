// Described fields, schemas and the CodeMirror extension, in a strict project.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { COMPILERS, PASSES, projectWith, typeCheck } from "../support/compiler";
import { ROOT } from "../support/helpers";

const PROGRAM = `
import { EditorView } from "@codemirror/view";
import { checkTemplate, compile, formatWith } from "format-with";
import { templateSupport } from "format-with/codemirror";
import { complete, fieldsOf, sampleOf, type EditorOptions, type FieldDescription } from "format-with/editor";

declare const text: string;
const loose = { phone: { kind: "text", optional: true }, status: { kind: "text", values: ["a"] }, n: "integer" };
const annotated: EditorOptions = { doubling: "opener", fields: { ...fieldsOf({ type: "object" }), ...loose } };
formatWith(text, sampleOf(loose), { fields: loose });
formatWith(text, {}, annotated);
compile(text, annotated);
checkTemplate(text, annotated).some(({ code }) => code === "may-fail" || code === "unknown-value");
new EditorView({ extensions: [templateSupport(annotated)] });
const detail: string | undefined = complete(text, 0, annotated).items[0]?.detail;

// @ts-expect-error There is no such kind.
const wrongKind: FieldDescription = { kind: "money" };
// @ts-expect-error The least value is a number.
const wrongLeast: EditorOptions = { fields: { a: { kind: "number", min: "1" } } };
`;

test.each(COMPILERS)("they compile under %s", (compiler) => {
  const folder = projectWith({ "a.mts": PROGRAM, "b.cts": PROGRAM });
  symlinkSync(join(ROOT, "node_modules/@codemirror"), join(folder, "node_modules/@codemirror"));
  expect(typeCheck(folder, compiler)).toEqual(PASSES);
});
