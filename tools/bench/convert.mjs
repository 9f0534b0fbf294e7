// How long `format-with convert` takes on a folder of ten thousand e-mails of 5 KB, each a little different.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { scratchFolder } from "../compiled-catalogue.mjs";
import { milliseconds, row } from "./timing.mjs";

const CLI = fileURLToPath(new URL("../../dist/cli.cjs", import.meta.url));
const [COUNT, SIZE] = [10_000, 5 * 1024];

const PARTS = {
  liquid: (
    key,
  ) => `{% if order.paid %}Thanks, {{ name${key} | upcase }}.{% else %}Pay {{ total | plus: 1 }}.{% endif %}
{%- for line in lines %}
  <td>{{ forloop.index }}</td><td>{{ line.name | escape }}</td>
{% endfor -%}`,
  handlebars: (key) => `{{#if order.paid}}Thanks, {{name${key}}}.{{else}}Pay {{total}}.{{/if}}
{{#each lines}}
  <td>{{@index}}</td><td>{{name}}</td>
{{/each}}`,
  mustache: (
    key,
  ) => `{{#order.paid}}Thanks, {{name${key}}}.{{/order.paid}}{{^order.paid}}Pay {{total}}.{{/order.paid}}
{{#lines}}
  <td>{{sku}}</td><td>{{name}}</td>
{{/lines}}`,
};

const PROSE = `<p style="margin: 0; font: 14px sans-serif">${"Some words of the shop. ".repeat(10)}</p>`;

function mailOf(part, number) {
  let text = "";
  for (let index = 0; text.length < SIZE; index++) text += `${PROSE}\n${part(number + index)}\n`;
  return text;
}

export function convert() {
  const folder = scratchFolder();
  return Object.entries(PARTS).map(([from, part]) => {
    const old = join(folder, from);
    mkdirSync(old);
    for (let number = 0; number < COUNT; number++) {
      writeFileSync(join(old, `${number}.txt`), mailOf(part, number));
    }
    const args = [CLI, "convert", old, "--from", from, "--out", `${old}-new`];
    let result;
    const time = milliseconds(() => (result = spawnSync(process.execPath, args)));
    assert.match(`${result.stdout}`, /10,?000 templates: 0 with errors/, `${result.stderr}`);
    return row(`\`convert --from ${from}\` on 10,000 templates of 5 KB`, time / 1000, "s");
  });
}
