// The command line: exit codes, standard output, and what the generated files declare and do.
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createRandom } from "../../random.mjs";
import { failed, outcomeOf, outcomesOfProblems, show } from "../outcome.mjs";
import { dataFor, times } from "./calls.mjs";
import { DATA, generateFolder, READERS, writeFolder } from "./folders.mjs";
import { delimit } from "./options.mjs";
import { generateTemplate } from "./templates.mjs";

/** `read` takes what a run left, and gives more outcomes. */
function toCase(since, args, files, read, details = {}) {
  async function observe(build) {
    const cwd = writeFolder(files);
    const { status, stdout } = await new Promise((resolve) =>
      execFile(process.execPath, [build.cli, ...args], { cwd }, (error, stdout) =>
        resolve({ status: error?.code ?? 0, stdout }),
      ),
    );
    const exit = status ? failed(`exit ${status}`) : "0";
    return { exit, ...(await read({ status, stdout, cwd, build })) };
  }
  return { kind: "command", since, args, files, ...details, observe };
}

const readOutput = ({ status, stdout }) => (status ? {} : { stdout: show(stdout) });

const readProblems = ({ stdout }) => (stdout ? outcomesOfProblems(JSON.parse(stdout)) : {});

function readDeclarations({ status, cwd }) {
  const text = status ? "" : readFileSync(join(cwd, "messages.d.ts"), "utf8");
  const members = text.matchAll(/^ {2}(".*?"): (.*);$/gm);
  return Object.fromEntries(Array.from(members, ([, key, type]) => [`type of ${key}`, type]));
}

function readModules(dataOf) {
  return async ({ status, cwd, build }) => {
    if (status) return {};
    const { load } = await import(pathToFileURL(join(cwd, "out/index.mjs")));
    const outcomes = {};
    for (const reader of READERS) {
      for (const [key, message] of Object.entries(await load(reader))) {
        outcomes[`${key} for ${reader}`] = outcomeOf(() =>
          message(dataOf(key, build), { now: new Date(0) }),
        );
      }
    }
    return outcomes;
  };
}

const FOLDER = ["locales", "--default-locale", "en"];
const COMPILE = ["compile", ...FOLDER, "--out", "out"];

const inLocales = (files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`locales/${path}`, text]));

function folderCases(files, flags = []) {
  const all = inLocales(files);
  return [
    toCase("0.1.0", ["check", ...FOLDER, "--json", ...flags], all, readProblems),
    toCase(
      "0.1.0",
      ["types", ...FOLDER, "--out", "messages.d.ts", ...flags],
      all,
      readDeclarations,
    ),
    toCase(
      "0.2.0",
      [...COMPILE, ...flags],
      all,
      readModules(() => DATA),
    ),
  ];
}

/** One folder of many generated messages, through `types` and `compile`. */
function messageCases(random, flags) {
  const generated = times(400, () => generateTemplate(random, "0.2.0"));
  const messages = generated.map(({ template }, index) => [`k${index}`, delimit(template, {})]);
  const files = inLocales({
    "en.json": JSON.stringify({ part: "(<v0>)", ...Object.fromEntries(messages) }),
  });
  const ignored = "syntax,unknown-format,unknown-message,unbalanced-tag,wrong-delimiters";
  const dataOf = (key, build) => dataFor(generated[key.slice(1)] ?? { uses: [] }, build);
  return [
    toCase("0.2.0", ["types", ...FOLDER, "--out", "messages.d.ts"], files, readDeclarations),
    toCase("0.2.0", [...COMPILE, "--ignore", ignored, ...flags], files, readModules(dataOf), {
      generated,
    }),
  ];
}

const TABLES = {
  "a.csv": 'Name,Total,Due\nAda,"1,500.50",2026-03-14\n"R&D, Inc.",(12.50),4 Mar 2026\n',
  "b.csv": "Title\n\nname;total;due\nÅsa;1.500,50;14.03.2026\nBo;12%;\n",
  "c.tsv": "Name\tTotal\tDue\n=1+1\t1,500\t03/04/2026\n",
  "d.jsonl": '{"Name":"Ada","Total":12345678901234567890,"Due":"2026-03-01T18:20Z"}\n',
  "e.json": '[{"Name":null,"Total":1,"Due":"2026-03-01"}]',
};
const ROWS = [
  "<Name,-10><Total,12:C> <Due:d>",
  "<Name:upper> <Total:plural one[1] other[<.>]>",
  "<0>|<Due:default(-)>",
];
const FLAGS = [
  "--locale de",
  "--time-zone Asia/Tokyo",
  "--currency EUR",
  "--escape csv",
  "--ignore-case",
];
const CELL_FLAGS = [
  "--decimal-mark .",
  "--date-order dmy",
  "--on-missing keep",
  "--no-header",
  "--set Name=Z",
];

function tableCase({ below, pick }) {
  const flags = [...FLAGS, ...CELL_FLAGS]
    .filter(() => !below(5))
    .flatMap((flag) => flag.split(" "));
  const [file, text] = pick(Object.entries(TABLES));
  return toCase(
    "0.1.0",
    ["render", pick(ROWS), "--each", file, ...flags],
    { [file]: text },
    readOutput,
  );
}

const FILES = {
  "d.yaml": "Name: Ada\nTotal: 007\nXs: [1, 2.5]\n",
  "t.txt": "Hi {Name}: {Total:N1} {Xs:list}\r\n",
  "a.log": "GET 200 2026-03-01T18:20:05\nnoise\n",
};
const COMMANDS = [
  ["render", "--file", "t.txt", "--data", "d.yaml", "--delimiters", "{}"],
  ["render", "<a> <b:C> <", "--set", "a=1", "--set", "b=2.5", "--on-malformed", "keep"],
  ["render", "<gone>"],
  ["render", "--nonsense"],
  ["unformat", "<Method> <Status:D> <At:s>", "a.log", "--time-zone", "UTC"],
  ["unformat", "<Method> <Status:D> <At:s>", "a.log", "--strict"],
  ["types", ".", "--default-locale", "en", "--encoding", "nonsense"],
];

export function commandCases(seed) {
  const random = createRandom(seed);
  const tagged = { "en.json": '{"k": "Hi {name}"}', "de.json": '{"k": "<b>Hallo</b> {name}"}' };
  return [
    ...times(30, () => folderCases(generateFolder(random))).flat(),
    ...folderCases(tagged, ["--delimiters", "{}"]),
    ...[[], ["--escape", "html"], ["--escape", "csv"]].flatMap((flags) =>
      messageCases(random, flags),
    ),
    ...times(40, () => tableCase(random)),
    ...COMMANDS.map((args) => toCase("0.1.0", args, FILES, readOutput)),
  ];
}
