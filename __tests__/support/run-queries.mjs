// Runs queries on a real database, in a process of its own, since PGlite cannot load under Jest.
// It reads them from standard input, and writes each one's rows or error.
import { readFileSync } from "node:fs";
import { deserialize, serialize } from "node:v8";

const OPEN = {
  async postgres() {
    const { PGlite } = await import("@electric-sql/pglite");
    const database = new PGlite();
    return async ({ text, values }) =>
      (await database.query(text, values, { rowMode: "array" })).rows;
  },
  async sqlite() {
    const { default: start } = await import("sql.js");
    const database = new (await start()).Database();
    return ({ text, values }) => {
      const statement = database.prepare(text, values);
      const rows = [];
      while (statement.step()) rows.push(statement.get());
      statement.free();
      return rows;
    };
  },
};

const execute = await OPEN[process.argv[2]]();
const results = [];
for (const query of deserialize(readFileSync(0))) {
  try {
    results.push(await execute(query));
  } catch (error) {
    results.push(`${error}`);
  }
}
process.stdout.write(serialize(results), () => process.exit());
