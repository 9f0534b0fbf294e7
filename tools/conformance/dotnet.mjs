import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const folder = fileURLToPath(new URL("dotnet/", import.meta.url));
let isBuilt = false;

/** Real .NET's answers, one for each question. */
export function askDotnet(questions) {
  if (!isBuilt) {
    try {
      execFileSync("dotnet", ["build", folder, "-c", "Release", "-o", `${folder}bin/out`]);
    } catch (error) {
      throw new Error(`The comparison needs the .NET 10 SDK.\n${error.stdout ?? error.message}`, {
        cause: error,
      });
    }
    isBuilt = true;
  }
  const input = questions.map((question) => `${JSON.stringify(question)}\n`).join("");
  const output = execFileSync("dotnet", [`${folder}bin/out/Reference.dll`], {
    input,
    maxBuffer: 2 ** 30,
  });
  return output
    .toString()
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

/** The text, or null for a refusal. Our plain space before AM and PM is a documented difference. */
export function dotnetTexts(questions) {
  const beforeDayHalf = /\u202f(?=[AP]M|[ap]m|[ap]\.\s?m\.|[πμ]\.μ\.)/g;
  return askDotnet(questions).map(({ text }) => text?.replace(beforeDayHalf, " ") ?? null);
}
