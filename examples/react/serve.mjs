// Serves the example on loopback with Vite, and compiles its messages again whenever they change.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createServer } from "vite";

const root = fileURLToPath(new URL(".", import.meta.url));
const cli = join(
  createRequire(import.meta.url).resolve("format-with/package.json"),
  "../dist/cli.cjs",
);

const command = "compile locales --default-locale en --out messages --watch".split(" ");
const watcher = spawn(process.execPath, [cli, ...command], { cwd: root });
watcher.stderr.pipe(process.stderr);
process.on("exit", () => watcher.kill());
await once(watcher.stderr, "data");

const server = await createServer({
  root,
  logLevel: "warn",
  server: { host: "127.0.0.1", port: Number(process.env.PORT ?? 8124) },
});
await server.listen();
const [url] = server.resolvedUrls.local;
console.log(`The example is at ${url} and its compiled page at ${url}ticket.html`);
