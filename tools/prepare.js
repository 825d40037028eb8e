/**
 * npm's `prepare` script, the only one that it runs before packing a git dependency. npm also runs it after `npm ci`
 * and `npm install` and before `npx simplex` in a checkout, where a build would only cost time.
 */
import { realpathSync } from "node:fs";
import path from "node:path";

const { npm_command: command, INIT_CWD: startedIn = "." } = process.env;
const root = path.dirname(import.meta.dirname);
const inCheckout = (realpathSync(startedIn) + path.sep).startsWith(root + path.sep);

if (!inCheckout || command === "pack" || command === "publish") await import("./build.js");
