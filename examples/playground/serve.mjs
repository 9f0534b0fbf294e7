// Serves the playground on loopback, under a Content-Security-Policy that forbids eval.
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";

const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
const TYPES = { html: "text/html", css: "text/css", mjs: "text/javascript" };
const FILES = new Map([
  ["/", "index.html"],
  ...["style.css", "app.mjs", "presets.mjs"].map((name) => [`/${name}`, name]),
  ...readdirSync(new URL("../../dist", import.meta.url))
    .filter((name) => name.endsWith(".mjs"))
    .map((name) => [`/format-with/${name}`, `../../dist/${name}`]),
]);

const server = createServer((request, response) => {
  const file = FILES.get(request.url.split("?")[0]);
  response.writeHead(file ? 200 : 404, {
    "Content-Type": `${file ? TYPES[file.split(".").at(-1)] : "text/plain"}; charset=utf-8`,
    "Content-Security-Policy": POLICY,
    "X-Content-Type-Options": "nosniff",
  });
  response.end(file ? readFileSync(new URL(file, import.meta.url)) : "Not found\n");
});

server.on("error", ({ message }) => {
  console.error(`${message}. Set PORT to use another port.`);
  process.exitCode = 1;
});
server.listen(Number(process.env.PORT ?? 8123), "127.0.0.1", () => {
  console.log(`The playground is at http://127.0.0.1:${server.address().port}/`);
});
