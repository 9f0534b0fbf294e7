// Each value becomes a parameter, so none is ever written into the SQL.
import { toQuery } from "format-with";

const { text, values } = toQuery(
  "SELECT * FROM books WHERE author = {Author} AND year IN ({Years})",
  { Author: "'; DROP TABLE books; --", Years: [1843, 1952] },
  { delimiters: ["{", "}"] },
);
console.log(text);
console.log(JSON.stringify(values));
