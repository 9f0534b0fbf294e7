import { createDecoder } from "../../src/files/decode";

const TEXT = "a,é日😀\nb";

test.each([
  ["UTF-8", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
])("%s decodes however the stream is cut", (_, bytes) => {
  const report = jest.fn();
  const decode = createDecoder("f", { encoding: undefined, report });
  expect([...bytes].map((byte) => decode(Buffer.of(byte))).join("") + decode()).toBe(TEXT);
  expect(report).not.toHaveBeenCalled();
});

test("a legacy byte at the very end is not lost", () => {
  const decode = createDecoder("f", { encoding: "windows-1252", report: jest.fn() });
  expect(decode(Buffer.from("caf\xe9", "latin1")) + decode()).toBe("café");
});

test("a stray byte is read as Windows-1252, with one warning", () => {
  const report = jest.fn();
  const decode = createDecoder("f", { encoding: undefined, report });
  const bytes = Buffer.concat([Buffer.from("é\n"), Buffer.of(0x80, 10), Buffer.from("ü\n")]);
  expect(decode(bytes) + decode(bytes) + decode()).toBe("é\n€\nü\n".repeat(2));
  expect(report).toHaveBeenCalledTimes(1);
});
