import { once } from "node:events";
import { createWriteStream, readFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough, Readable, Writable } from "node:stream";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { setImmediate } from "node:timers/promises";
import { formatRows } from "../../src/node";
import { failure, folderWith } from "../support/helpers";

const rows = [
  { name: "Ada", total: 1234.5 },
  { name: "Zoë", total: 2 },
];

/** Endless rows, which count how many were taken. */
function endless(isAsync) {
  const state = { taken: 0, isClosed: false };
  function* each() {
    try {
      for (;;) yield { n: ++state.taken };
    } finally {
      state.isClosed = true;
    }
  }
  async function* later() {
    yield* each();
  }
  return [isAsync ? later() : each(), state];
}

test("it writes a report to a file, from any kind of rows", async () => {
  const path = join(folderWith({}), "report.txt");
  for (const source of [rows, new Set(rows), rows.values(), Readable.from(rows)]) {
    await pipeline(
      formatRows("<name,-5><total,10:N2>\n", source, { locale: "de" }),
      createWriteStream(path),
    );
    expect(readFileSync(path, "utf8")).toBe("Ada    1.234,50\nZoë        2,00\n");
  }
});

test("no rows, and rows with no text, end the stream", async () => {
  expect(await text(formatRows("<a>", []))).toBe("");
  expect(await text(formatRows("<if a then[x]>", Readable.from([{}, {}, { a: 1 }, {}])))).toBe("x");
});

describe.each([false, true])("async: %p", (isAsync) => {
  test("a reader that has stopped stops the rows, and its end closes them", async () => {
    const [source, state] = endless(isAsync);
    const stuck = new Writable({ write() {} });
    const done = pipeline(formatRows("<n,99>\n", source), stuck);
    for (let turn = 0; turn < 20; turn++) await setImmediate();
    expect(state.taken).toBeGreaterThan(0);
    expect(state.taken).toBeLessThan(3000);
    stuck.destroy();
    await expect(done).rejects.toMatchObject({ code: "ERR_STREAM_PREMATURE_CLOSE" });
    await setImmediate();
    expect(state.isClosed).toBe(true);
  });

  test("an error names its row, after the text of all the rows before it", async () => {
    const [source, state] = endless(isAsync);
    let got = "";
    const reading = async () => {
      for await (const chunk of formatRows("<if n over 29999 then[<gone>]><n>\n", source)) {
        got += chunk;
        await setImmediate();
      }
    };
    await expect(reading()).rejects.toMatchObject({
      name: "MissingValueError",
      code: "missing-value",
      row: 30000,
      column: 23,
      message: expect.stringMatching(/^Row 30000: /),
    });
    expect(got).toBe(Array.from({ length: 29999 }, (_, index) => `${index + 1}\n`).join(""));
    expect(state.isClosed).toBe(true);
  });
});

test("a row that has come is written while the source waits", async () => {
  const source = new PassThrough({ objectMode: true });
  const report = formatRows("<name>\n", source).setEncoding("utf8");
  for (const row of rows) {
    source.write(row);
    expect(await once(report, "data")).toEqual([`${row.name}\n`]);
  }
  await once(report.destroy(), "close");
});

test("the source's own error stays as it is", async () => {
  const lost = new Error("connection lost");
  async function* source() {
    yield rows[0];
    throw lost;
  }
  await expect(text(formatRows("<name>", source()))).rejects.toBe(lost);
});

test("a wrong template, option or source is thrown at once", () => {
  failure("unclosed-placeholder", () => formatRows("<a", rows));
  failure("invalid-option", () => formatRows("<a>", rows, { locale: 1 }));
  failure("invalid-value", () => formatRows("<a>", "text"));
  expect(failure("invalid-value", () => formatRows("<a>", Promise.resolve(rows))).message).toMatch(
    /await/,
  );
});

test("a file has the rows before the one that failed", async () => {
  const path = join(folderWith({}), "report.txt");
  const report = formatRows("<name>\n", [...rows, {}]);
  await expect(pipeline(report, createWriteStream(path))).rejects.toMatchObject({ row: 3 });
  expect(readFileSync(path, "utf8")).toBe("Ada\nZoë\n");
});

test.each([false, true])(
  "a stream as the source is closed, though it is idle; read: %p",
  async (isRead) => {
    const source = new PassThrough({ objectMode: true });
    const report = formatRows("<name>", source);
    if (isRead) report.resume();
    await setImmediate();
    await once(report.destroy(), "close");
    expect(source.destroyed).toBe(true);
  },
);
