import { eastAsianWidth } from "get-east-asian-width";
import { node, startServer } from "./support/helpers";

test.each([
  ["shipping", "We shipped 'Widget' on 2/28/2014. Your <credit> card is billed $1,500.00.\n"],
  [
    "order-email",
    expect.stringMatching(
      /^Dear Ada,\n\nYour 2 items ship on Monday 2 March:\n {2}2 x Notebook\n.*£1,042\.50.* 3rd order\.\nNote: none\n$/s,
    ),
  ],
  [
    "html",
    '<p title="&quot;&gt;&lt;script&gt;alert(1)&lt;/script&gt;"><img src="tag.svg" alt=""> <em>R&amp;D</em> <em>&lt;b&gt;</em></p>\n',
  ],
  [
    "sql",
    `SELECT * FROM books WHERE author = $1 AND year IN ($2, $3)\n["'; DROP TABLE books; --",1843,1952]\n`,
  ],
  [
    "notifications",
    expect.stringMatching(
      /^1:4 .*"customer\.name"\?\n1:4 .*"upper"\?\nHi Ada,\n1\. 2 x Notebook\n€120\.00, with free shipping\nSent by Example Shop\n$/,
    ),
  ],
  [
    "parse-log",
    "2026-03-01 09:15:32Z 200 /index.html  5,120\n2026-03-01 09:15:40Z 201 /orders         87\n2026-03-01 09:16:02Z 404 /old          none\n",
  ],
])("%s", (name, stdout) => {
  expect(node([`examples/${name}.mjs`])).toEqual({ status: 0, stdout, stderr: "" });
});

test("the receipt lines up", () => {
  const lines = node(["examples/receipt.mjs"]).stdout.trimEnd().split("\n");
  const columns = (line) =>
    [...line].reduce((sum, char) => sum + eastAsianWidth(char.codePointAt(0)), 0);
  expect(lines.map(columns)).toEqual([28, 28, 28, 28, 28]);
  expect(lines[1]).toBe("抹茶ラテ...............$4.50");
});

test("the server answers concurrent requests each in its own language", async () => {
  const answers = Object.entries({
    "pl,en;q=0.5": "Cześć, Ada! Masz 22 produkty.\n",
    "de-AT": "Hallo, Ada! Sie haben 22 Artikel.\n",
    "*": "Hello, Ada! You have 22 items.\n",
  });
  const requests = Array(20).fill(answers).flat();
  const { url, stop } = await startServer("examples/server.mjs");
  try {
    const ask = async ([language]) => [
      language,
      await (await fetch(`${url}?count=22`, { headers: { "Accept-Language": language } })).text(),
    ];
    expect(await Promise.all(requests.map(ask))).toEqual(requests);
  } finally {
    stop();
  }
});
