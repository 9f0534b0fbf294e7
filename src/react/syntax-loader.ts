// Outside a browser the syntaxes are at hand, since `renderToString` cannot wait for them.
export { WithSyntax } from "./with-syntax";
