// Answers in each request's language. Try: curl -H 'Accept-Language: pl' 'http://127.0.0.1:8080/?count=22'
import { createServer } from "node:http";
import { loadCatalogue } from "format-with/node";

const catalogue = loadCatalogue(new URL("locales", import.meta.url), { defaultLocale: "en" });

const server = createServer((request, response) => {
  const t = catalogue.translator(request.headers["accept-language"]);
  const query = new URLSearchParams(request.url.split("?")[1]);
  const Name = query.get("name") ?? "Ada";
  const Count = Number(query.get("count")) || 0;
  response.writeHead(200, {
    "Content-Type": "text/plain; charset=utf-8",
    "X-Content-Type-Options": "nosniff",
    Vary: "Accept-Language",
  });
  response.end(`${t("greeting", { Name })} ${t("cart.items", { Count })}\n`);
});

server.listen(Number(process.env.PORT ?? 8080), "127.0.0.1", () => {
  console.log(`Listening on http://127.0.0.1:${server.address().port}/`);
});
