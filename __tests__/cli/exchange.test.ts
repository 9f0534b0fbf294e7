// `export` and `import`.
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CLI, folderWith, node } from "../support/helpers";

const json = (value) => `${JSON.stringify(value, undefined, 2)}\n`;

/** `translate` fills in units by their keys, as a translator's tool would. */
const KINDS = {
  xliff: {
    file: "out.xlf",
    translate: (text, key, own) =>
      text.replace(
        new RegExp(`(id="${key}"[^]*?<target[^>]*>)[^<]*`),
        (_, head) => head + own.replaceAll("<", "&lt;"),
      ),
  },
  po: {
    file: "out.po",
    translate: (text, key, own) =>
      text.replace(
        new RegExp(`(msgid "${key}"\nmsgstr )(".*"\n)+`),
        (_, head) => `${head}${JSON.stringify(own)}\n`,
      ),
  },
};

describe.each(Object.entries(KINDS))("%s", (kind, { file, translate }) => {
  function project(files, ...flags) {
    const cwd = folderWith(
      Object.fromEntries(Object.entries(files).map(([name, text]) => [`locales/${name}`, text])),
    );
    const command = (...args) => node([CLI, ...args, "--default-locale", "en", ...flags], { cwd });
    const read = (name) => readFileSync(join(cwd, name), "utf8");
    return {
      read: (name) => read(`locales/${name}`),
      write: (name, text) => writeFileSync(join(cwd, "locales", name), text),
      all: () =>
        readdirSync(join(cwd, "locales"), { recursive: true })
          .filter((name) => statSync(join(cwd, "locales", name)).isFile())
          .map((name) => [name, read(`locales/${name}`)]),
      command,
      send(locale, ...more) {
        expect(
          command("export", "locales", "--locale", locale, "--to", kind, "--out", file, ...more),
        ).toMatchObject({ status: 0, stderr: "" });
        return read(file);
      },
      receive(texts = {}, change = (text) => text, ...more) {
        writeFileSync(
          join(cwd, file),
          change(
            Object.entries(texts).reduce((text, each) => translate(text, ...each), read(file)),
          ),
        );
        return command("import", "locales", file, ...more);
      },
    };
  }

  test("an untouched export changes no byte", () => {
    const texts = [
      " edges ",
      "\nlines\n\n",
      "a\r\nb",
      '"q" \\ & ]]>',
      "100%s",
      "Source: x",
      "\u2028\t😀",
    ];
    const files = {
      "en.json": json({ ...texts, 'a key"<': "x" }),
      "de.json": json({ ...texts.map((text) => `${text}\n`), 'a key"<': "y" }),
    };
    const { send, receive, all } = project(files, "--syntax", "icu");
    const before = all();
    send("de");
    expect([receive(), all()]).toEqual([
      { status: 0, stdout: "0 messages imported, 0 skipped\n", stderr: "" },
      before,
    ]);
  });

  test.each([
    ["en.jsonc", '{\n  /* A note */\n  "a": "Hello"\n}'],
    ["en.yaml", "# A note\na: Hello\n"],
    ["app_en.arb", json({ a: "Hello", "@a": { description: "A note" } })],
    ["en.json", json({ a: { defaultMessage: "Hello", description: "A note" } })],
    ["S.resx", '<root><data name="a"><value>Hello</value><comment>A note</comment></data></root>'],
    ["en.po", '#. A note\nmsgid "a"\nmsgstr "Hello"\n'],
  ])("a message of %s goes out with its source and description", (name, text) => {
    const sent = project({ [name]: text }).send("de");
    expect([sent.match(/A note/g), sent.match(/Hello/g)]).toEqual([["A note"], ["Hello"]]);
  });

  test("--missing leaves out what the locale or its parent has", () => {
    const { send } = project({
      "en.json": json({ a: "First", b: "Second", c: "Third" }),
      "de.json": json({ a: "x" }),
      "de-AT.json": json({ b: "x" }),
    });
    expect(send("de-AT", "--missing").match(/First|Second|Third/g)).toEqual(["Third"]);
  });

  test("it skips what is outdated, gone or broken, and takes the rest", () => {
    const en = {
      ok: "Hi <Name>",
      changed: "Save",
      gone: "Old",
      broken: "Hi <Name>",
      dropped: "Hi <Name>",
    };
    const { send, receive, read, write } = project({ "en.json": json(en), "de.json": json({}) });
    send("de");
    write("en.json", json({ ...en, changed: "Save and close", gone: undefined }));
    const { status, stderr } = receive({
      ok: "Hallo <Name>",
      changed: "Speichern",
      gone: "Alt",
      broken: "Hallo <Nmae>",
      dropped: "Hallo",
    });
    expect([status, read("de.json")]).toEqual([1, json({ ok: "Hallo <Name>", dropped: "Hallo" })]);
    expect(
      stderr
        .trim()
        .split("\n")
        .map((line) => line.replace(/.*?:\d+: /, "")),
    ).toEqual([
      expect.stringMatching(/^Look at dropped: .*dropped-placeholder/),
      expect.stringMatching(/^Skipped changed: .*"Save" to "Save and close"/),
      expect.stringMatching(/^Skipped gone: .*no such message/),
      expect.stringMatching(/^Skipped broken: .*"Nmae"/),
    ]);
  });

  test("a correction that was made in the meantime is not undone, and an emptied unit erases nothing", () => {
    const { send, receive, read, write } = project({
      "en.json": json({ a: "A", b: "B" }),
      "de.json": json({ a: "typo", b: "b" }),
    });
    send("de");
    write("de.json", json({ a: "mended", b: "b" }));
    expect([receive({ b: "" }).status, read("de.json")]).toEqual([
      0,
      json({ a: "mended", b: "b" }),
    ]);
  });

  test("where both sides have changed a text, the one that is replaced is shown", () => {
    const { send, receive, read, write } = project({
      "en.json": '{\n"title": "A",\n"404": "B",\n"": ""\n}',
      "de.json": '{"unused": "x"}',
    });
    expect(send("de").match(/"(title|404)"/)[1]).toBe("title");
    write("de.json", json({ title: "mine", unused: "x" }));
    expect(receive({ title: "theirs" })).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('replaces "mine"'),
    });
    expect(read("de.json")).toContain("theirs");
  });

  test("where a tool has dropped the mark of the export, each text that is replaced is shown", () => {
    const { send, receive, write } = project({
      "en.json": json({ a: "Thanks" }),
      "de.json": json({ a: "Danke" }),
    });
    send("de");
    write("de.json", json({ a: "Vielen Dank" }));
    const withoutMark = (text) => text.replace(/ extradata="[^"]*"|#\. Exported: .*\n/, "");
    expect(receive({}, withoutMark).stderr).toContain('it replaces "Vielen Dank"');
  });

  test("the originals are replaced only where --locale names them", () => {
    const { send, receive, read } = project({ "en.json": json({ a: "Thanks" }) });
    send("en");
    expect(receive({ a: "Ta" })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("would replace the originals"),
    });
    expect(read("en.json")).toBe(json({ a: "Thanks" }));
    expect(receive({}, undefined, "--locale", "en").status).toBe(0);
    expect(read("en.json")).toBe(json({ a: "Ta" }));
  });

  test("a new locale gets the original's files, with its own plural forms", () => {
    const files = {
      "en/cart.json": json({ n: { item_one: "{{count}} item", item_other: "{{count}} items" } }),
      "en/menu.json": json({ home: "Home" }),
    };
    const { send, receive, read } = project(files, "--syntax", "i18next");
    expect(send("pl")).toContain("such as 2, 3, 4, 22");
    const forms = {
      item_one: "{{count}} a",
      item_few: "{{count}} b",
      item_many: "{{count}} c",
      item_other: "{{count}} d",
    };
    const texts = Object.entries(forms).map(([key, text]) => [`cart.n.${key}`, text]);
    expect(receive({ ...Object.fromEntries(texts), "menu.home": "Dom" }).status).toBe(0);
    expect([read("pl/cart.json"), read("pl/menu.json")]).toEqual([
      json({ n: forms }),
      json({ home: "Dom" }),
    ]);
  });

  test("where one file cannot be written, none is", () => {
    const files = {
      "en/a.yaml": "x: X\n",
      "en/b.yaml": "x: X\nz: Z\n",
      "de/a.yaml": "x: x\n",
      "de/b.yaml": "x: &x x\nz: *x\n",
    };
    const { send, receive, all } = project(files);
    const before = all();
    send("de");
    expect([receive({ "a.x": "1", "b.x": "2" }), all()]).toMatchObject([
      { status: 1, stderr: expect.stringContaining("nothing was written") },
      before,
    ]);
  });

  test("a language that a tool has respelt needs --locale, and another language is refused", () => {
    const { send, receive, read } = project({ "en.json": json({ a: "A" }), "de.json": json({}) });
    send("de");
    const respell = (text) => text.replace(/(language="|Language: )de(?=["\\])/, "$1de-DE");
    expect(receive({ a: "Ä" }, respell)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("give --locale"),
    });
    expect(receive({}, respell, "--locale", "fr")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("not fr"),
    });
    expect([receive({}, respell, "--locale", "de").status, read("de.json")]).toEqual([
      0,
      json({ a: "Ä" }),
    ]);
  });

  test("export names a message that the file cannot hold, and writes over none of the catalogue's", () => {
    const { command } = project({ "en.json": json({ a: "A\0", b: "B" }) });
    const send = (...more) => command("export", "locales", "--locale", "de", "--to", kind, ...more);
    expect(send()).toMatchObject({ status: 1, stderr: expect.stringContaining('Left out "a"') });
    expect(send("--out", "locales/en.json")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("nothing was written"),
    });
  });
});

test("markup that a translator has not escaped is not dropped in silence", () => {
  const unit = '<trans-unit id="a"><source>A</source><target>eins<br/>zwei</target></trans-unit>';
  const input = `<xliff version="1.2"><file target-language="de"><body>${unit}</body></file></xliff>`;
  const cwd = folderWith({ "en.json": json({ a: "A" }) });
  expect(node([CLI, "import", ".", "-", "--default-locale", "en"], { cwd, input })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Skipped a: <br> is no element of XLIFF"),
  });
});
