// Serves the playground on loopback, under a Content-Security-Policy that forbids eval.
import { buildSync } from "esbuild";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { toPage } from "./manual.mjs";

// CodeMirror writes its own styles, and so does the HTML of an e-mail.
const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
const TYPES = {
  html: "text/html",
  md: "text/html",
  css: "text/css",
  mjs: "text/javascript",
  png: "image/png",
  svg: "image/svg+xml",
};
const filesIn = (folder, shape) =>
  readdirSync(new URL(`../../${folder}`, import.meta.url), { recursive: true })
    .filter((name) => shape.test(name))
    .map((name) => name.replaceAll("\\", "/"));
const MANUAL = [
  "README.md",
  "CHANGELOG.md",
  "LICENSE",
  ...filesIn("docs", /\./).map((name) => `docs/${name}`),
  ...filesIn("examples", /^[\w-]+\.mjs$|^(react|playground).[\w-]+\.(jsx|mjs)$/).map(
    (name) => `examples/${name}`,
  ),
];
const FILES = new Map([
  ["/", "index.html"],
  ...["style.css", "app.mjs"].map((name) => [`/${name}`, name]),
  ...filesIn("dist", /\.mjs$/).map((name) => [`/format-with/${name}`, `../../dist/${name}`]),
  ...MANUAL.map((name) => [`/manual/${name}`, `../../${name}`]),
]);

const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url));
const [app] = buildSync({
  entryPoints: [pathOf("app.mjs")],
  bundle: true,
  format: "esm",
  write: false,
}).outputFiles;

const read = (file) => (file === "app.mjs" ? app.text : readFileSync(pathOf(file)));

const server = createServer((request, response) => {
  const file = FILES.get(request.url.split("?")[0]);
  const kind = file?.split(".").at(-1);
  response.writeHead(file ? 200 : 404, {
    "Content-Type": `${TYPES[kind] ?? "text/plain"}; charset=utf-8`,
    "Content-Security-Policy": POLICY,
    "X-Content-Type-Options": "nosniff",
  });
  const content = file ? read(file) : "Not found\n";
  response.end(kind === "md" ? toPage(content) : content);
});

server.on("error", ({ message }) => {
  console.error(`${message}. Set PORT to use another port.`);
  process.exitCode = 1;
});
server.listen(Number(process.env.PORT ?? 8123), "127.0.0.1", () => {
  console.log(`The playground is at http://127.0.0.1:${server.address().port}/`);
});
