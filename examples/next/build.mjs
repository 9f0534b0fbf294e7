// From a clone to a production build.
import { execSync } from "node:child_process";
import "./install.mjs";

const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1" };
execSync("npm run build", { cwd: new URL(".", import.meta.url), env, stdio: "inherit" });
console.log("To serve it: npm start --prefix examples/next");
