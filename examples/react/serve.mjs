// Serves the example on loopback with Vite.
import { fileURLToPath } from "node:url";
import { createServer } from "vite";

const server = await createServer({
  root: fileURLToPath(new URL(".", import.meta.url)),
  logLevel: "warn",
  server: { host: "127.0.0.1", port: Number(process.env.PORT ?? 8124) },
});
await server.listen();
const [url] = server.resolvedUrls.local;
console.log(`The example is at ${url} and its compiled page at ${url}ticket.html`);
