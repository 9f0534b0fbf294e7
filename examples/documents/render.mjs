// Whole documents, laid out as they read: node examples/documents/render.mjs
import { readFileSync } from "node:fs";
import { formatWith, untrustedLimits } from "format-with";
import { order, week } from "./data.mjs";

const options = {
  delimiters: ["{{", "}}"],
  doubling: "opener",
  trimBlocks: true,
  limits: untrustedLimits,
};

function render(name, data, escape) {
  const template = readFileSync(new URL(name, import.meta.url), "utf8");
  return formatWith(template, data, { ...options, escape });
}

console.log(render("confirmation.txt", order));
console.log(render("confirmation.html", order, "html"));
console.log(render("invoice.txt", order));
console.log(render("digest.txt", week));
