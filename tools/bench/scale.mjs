// Growth, memory and hostile input. Each check runs in a process of its own: node scale.mjs NAME
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { fileURLToPath } from "node:url";
import { complete, tokenize } from "../../dist/editor.mjs";
import {
  capture,
  compile,
  compileMatcher,
  createCatalogue,
  formatWith,
} from "../../dist/index.mjs";
import { formatRows } from "../../dist/node.mjs";
import { scratchFolder } from "../compiled-catalogue.mjs";
import hostile from "../hostile-templates.cjs";
import { BOUND, measureUntrusted } from "../untrusted/measure.mjs";
import { buildChecks } from "./build-time.mjs";
import { convert } from "./convert.mjs";
import { next } from "./next.mjs";
import { duel, growth, median, milliseconds, row, typical } from "./timing.mjs";
import { times } from "./workloads.mjs";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

function heapGrowth(what, count, action) {
  const used = () => (globalThis.gc(), process.memoryUsage().heapUsed / 2 ** 20);
  const before = used();
  let peak = before;
  for (let index = 1; index <= count; index++) {
    action(index);
    if (index % (count / 20) === 0) peak = Math.max(peak, used());
  }
  return row(`heap growth over ${what}`, peak - before, "MB");
}

function renderRows(folder, count) {
  const file = join(folder, `${count}.csv`);
  writeFileSync(file, "Name,Total,Due\n");
  for (let start = 0; start < count; start += 1e4) {
    appendFileSync(
      file,
      times(
        1e4,
        (index) => `Person ${start + index},${index}.25,2026-03-${10 + (index % 19)}\n`,
      ).join(""),
    );
  }
  const report =
    'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';
  const args = [
    "--import",
    report,
    join(ROOT, "dist/cli.cjs"),
    "render",
    "<Name> owes <Total:C> by <Due:d>",
    "--each",
    file,
  ];
  let result;
  const time = milliseconds(
    () => (result = spawnSync(process.execPath, args, { stdio: ["ignore", "ignore", "pipe"] })),
  );
  assert.equal(result.status, 0, `${result.stderr}`);
  return { time, megabytes: `${result.stderr}` / 1024 };
}

const LOG_TEMPLATE =
  '<Ip> - <User> [<At:dd/MMM/yyyy:HH:mm:ss zzz>] "<Method> <Path> <Protocol>" <Status:D> <Bytes:D>';
const LOG_SHAPE =
  /^(\S+) - (\S+) \[(\d\d)\/(\w{3})\/(\d{4}):(\d\d:\d\d:\d\d) ([+-]\d\d:\d\d)\] "(\S+) (\S+) ([^"]+)" (\d+) (\d+)$/;
const MONTHS = new Map(
  "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec"
    .split(" ")
    .map((name, index) => [name, `${index + 1}`.padStart(2, "0")]),
);

function readLogByHand(line) {
  const [, Ip, User, day, month, year, time, offset, Method, Path, Protocol, status, bytes] =
    LOG_SHAPE.exec(line);
  const At = new Date(`${year}-${MONTHS.get(month)}-${day}T${time}${offset}`);
  return { Ip, User, At, Method, Path, Protocol, Status: Number(status), Bytes: Number(bytes) };
}

/** Milliseconds that a new process spends on one import. */
function timeImport(specifier) {
  const script = `const start = performance.now();
    await import("${specifier}");
    console.log(performance.now() - start);`;
  const cwd = specifier.startsWith("format-with") ? ROOT : join(ROOT, "tools/bench");
  return +execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd });
}

export const checks = {
  coldImport() {
    const specifiers = ["format-with", "format-with/core", "liquidjs/dist/liquid.node.mjs"];
    const rounds = times(21, () => specifiers.map(timeImport));
    return specifiers.map((specifier, index) =>
      row(`a cold \`import "${specifier}"\``, median(rounds.map((each) => each[index])), "ms"),
    );
  },

  length() {
    const once = (template) =>
      typical(() => compile(template).formatWith({ a: "x" }).charCodeAt(0), 9);
    const text = (count) => `${"some <<plain>> text and more of it ".repeat(count)}<a>`;
    once(text(1e4));
    return [
      growth("template length", once(text(1e3)), once(text(1e4))),
      growth("placeholder count", once("<a> ".repeat(2e4)), once("<a> ".repeat(2e5))),
    ];
  },

  editor() {
    const options = {
      delimiters: ["{{", "}}"],
      doubling: "opener",
      trimBlocks: true,
      fields: { "user.name": "text", total: "number", "lines[].sku": "text" },
    };
    const section = `<p>Dear {{user.name:or("customer")}}, thank you for your order of {{total:C}}.</p>
{{lines:list each(line, n)[
  <li>{{n}}. {{line.sku:upper}}</li>
]}}
{{if total over 100 then[<p>Postage is free.</p>] else[<p>Postage is added at the till.</p>]}}
`;
    const text = `${section.repeat(Math.ceil(102400 / section.length))}{{us`;
    const first = milliseconds(() => tokenize(text, options));
    assert.equal(complete(text, text.length, options).items[0].label, "user.name");
    const warm = Object.entries({
      tokenize: () => tokenize(text, options),
      complete: () => complete(text, text.length, options),
    }).map(([name, call]) => {
      times(20, call);
      return row(
        `\`${name}\` on an e-mail of 100 KB, half typed at its end`,
        typical(call, 21),
        "ms",
      );
    });
    return [...warm, row("the first `tokenize` of that e-mail in a process", first, "ms")];
  },

  templates: () => [
    heapGrowth("200 templates, each sliced from its own megabyte", 200, (index) => {
      const text = [`Order ${index} of <Name> costs <Total:C>`.padEnd(40), "x".repeat(1e6)].join(
        "",
      );
      for (const Total of [1, 2]) formatWith(text.slice(0, 40), { Name: "Ada", Total });
    }),
    heapGrowth("ten million distinct templates", 1e7, (index) =>
      formatWith(`<a> ${index}`, { a: "x" }),
    ),
  ],

  settings() {
    const zones = Intl.supportedValuesOf("timeZone");
    const render = (index) =>
      formatWith(
        `<0:0.0 '${index}'> <1:d MMM '${index}'> <0:plural other[]>`,
        [1.5, new Date(index * 4e9)],
        {
          locale: `de-x-${index}`,
          timeZone: zones[index % zones.length],
        },
      );
    return [heapGrowth("5,000 new locales and formats in every zone", 5e3, render)];
  },

  headers() {
    const catalogue = createCatalogue({
      defaultLocale: "en",
      messages: { en: { a: "x" }, de: { a: "y" } },
    });
    return [
      heapGrowth("a million distinct Accept-Language values", 1e6, (index) =>
        catalogue.translator(`de-x-${index},en;q=0.5`)("a"),
      ),
    ];
  },

  catalogue() {
    const tags = "en de fr es it pt nl pl ru ja".split(" ");
    const ready = (count) => {
      const group = (tag) =>
        Object.fromEntries(
          times(count, (index) => [`section.key${index}`, `${tag} <Name> ${index}`]),
        );
      const messages = Object.fromEntries(tags.map((tag) => [tag, group(tag)]));
      return typical(
        () =>
          createCatalogue({ defaultLocale: "en", messages }).translator("de")("section.key1", {
            Name: "x",
          }),
        3,
      );
    };
    ready(1e4);
    const [small, medium, large] = [1e3, 1e4, 1e5].map(ready);
    return [
      row("100,000 messages over 10 locales, ready", medium, "ms"),
      growth("loading up to 100,000 messages", small, medium),
      row("100,000 messages in each of 10 locales, ready", large, "ms"),
      growth("loading up to a million messages", medium, large),
    ];
  },

  rows() {
    const folder = scratchFolder();
    const [small, large] = [renderRows(folder, 1e5), renderRows(folder, 1e6)];
    return [
      row("render --each on a million rows, peak memory", large.megabytes, "MB"),
      row("render --each on a million rows", large.time / 1000, "s"),
      growth("render --each", small.time, large.time),
    ];
  },

  async report() {
    const peakOver = async (count) => {
      const used = () => {
        globalThis.gc();
        const { heapUsed, external } = process.memoryUsage();
        return (heapUsed + external) / 2 ** 20;
      };
      function* orders() {
        for (let id = 0; id < count; id++) yield { name: `Person ${id}`, total: id / 4 };
      }
      const before = used();
      let [peak, chunks] = [before, 0];
      const slow = new Writable({
        write(_chunk, _encoding, done) {
          if (chunks++ % 10 === 0) peak = Math.max(peak, used());
          setTimeout(done, 10);
        },
      });
      await pipeline(formatRows("<name,-20><total,12:N2>\n", orders()), slow);
      return row(
        `memory growth of \`formatRows\` over ${count.toLocaleString("en-US")} rows, to a slow reader`,
        peak - before,
        "MB",
      );
    };
    return [await peakOver(1e5), await peakOver(1e6)];
  },

  capture() {
    const orders = times(16, (id) => ({
      id,
      name: `Person ${id}`,
      city: "Cork",
      total: id * 7.25,
      card: `41112222333311${10 + id}`,
    }));
    const roundOf = (call, template) => () =>
      milliseconds(() => {
        for (let index = 0; index < 4000; index++) {
          call(template, orders[index % orders.length]).charCodeAt(9);
        }
      });
    const captured = (template, order) => capture(template, order).text;
    return Object.entries({
      "a price and a cut card": "Order <id> paid <total:C> by card <card:slice(-4)>",
      "three flat placeholders": "Order <id> is for <name> in <city>",
    }).map(([what, template]) =>
      row(
        `\`capture\` beside \`formatWith\`, on ${what}`,
        duel(roundOf(captured, template), roundOf(formatWith, template)).ratio,
        "times",
      ),
    );
  },

  nearMiss() {
    const { match } = compileMatcher(`${times(20, (index) => `<f${index}>`).join(",")},<last:D2>`);
    const miss = (length) => {
      const text = `${"abc,".repeat(length / 4)}x`;
      return typical(() => assert.equal(match(text), undefined));
    };
    const [small, large] = [miss(1e6), miss(1e7)];
    return [
      row("unformat: twenty text fields on a megabyte that almost matches", small, "ms"),
      growth("that near miss", small, large),
    ];
  },

  accessLog() {
    const { match } = compileMatcher(LOG_TEMPLATE);
    const lines = times(1000, (index) => {
      const data = {
        Ip: `192.0.2.${index % 250}`,
        User: "-",
        At: new Date(1.7e12 + index * 4e7),
        Method: "GET",
        Path: `/items/${index}?page=2`,
      };
      return [
        ...formatWith(
          LOG_TEMPLATE,
          { ...data, Protocol: "HTTP/1.1", Status: 200, Bytes: index * 37 },
          { timeZone: "Europe/Berlin" },
        ),
      ].join("");
    });
    assert.deepEqual(lines.map(match), lines.map(readLogByHand));
    const round = (read) => () => milliseconds(() => lines.map(read));
    return [
      row(
        "unformat: an access-log line, beside a regular expression",
        duel(round(match), round(readLogByHand)).ratio,
        "times",
      ),
    ];
  },

  hostile() {
    const timed = Object.entries(hostile).map(([name, make]) => {
      const args = make();
      return {
        name,
        time: milliseconds(() =>
          assert.throws(() => formatWith(...args), { code: "limit-exceeded" }),
        ),
      };
    });
    const { name, time } = timed.sort((a, b) => b.time - a.time)[0];
    if (process.env.VERBOSE) console.error(timed);
    return [row(`slowest refusal of ${timed.length} hostile templates (${name})`, time, "ms")];
  },

  untrusted() {
    const { count, over, slowest, largest } = measureUntrusted(
      Number(process.env.FUZZ_SEED ?? 2026),
    );
    if (process.env.VERBOSE) console.error(slowest, largest);
    const calls = `${count.toLocaleString("en-US")} calls on generated templates under \`untrustedLimits\``;
    return [
      row(`of ${calls}, those over ${BOUND.cpu} ms of CPU or ${BOUND.memory} MB`, over, "calls"),
      row("most CPU time that one of them took, in a new process", slowest.cpu, "ms"),
      row("most memory that one of them took, in a new process", largest.memory, "MB"),
    ];
  },

  ...buildChecks,
  next,
  convert,
};

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log(JSON.stringify(await checks[process.argv[2]]()));
}
