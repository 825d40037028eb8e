import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { serve, type SiteServer } from "../../src/cli/serve.ts";
import { simplex } from "../support/cli.ts";

const folder = mkdtempSync(path.join(tmpdir(), "simplex-serve-"));
const root = path.join(folder, "site");
let server: SiteServer;

beforeAll(async () => {
  mkdirSync(path.join(root, "taskpane"), { recursive: true });
  writeFileSync(path.join(root, "index.html"), "<h1>Home</h1>");
  writeFileSync(path.join(root, "taskpane", "main.js"), "start()");
  writeFileSync(path.join(folder, "outside.txt"), "not part of the site");
  server = await serve({ port: 0, root });
});

afterAll(async () => {
  await server.close();
  rmSync(folder, { recursive: true });
});

test.each([
  ["", "text/html", "<h1>Home</h1>"],
  ["taskpane/main.js?_host_Info=Excel", "text/javascript", "start()"],
])("serves /%s on loopback", async (address, type, body) => {
  expect(new URL(server.url).hostname).toBe("127.0.0.1");
  const response = await fetch(server.url + address);
  expect(response.headers.get("content-type")).toContain(type);
  expect(await response.text()).toBe(body);
});

test.each(["/missing.js", "/taskpane", "/../outside.txt", "/..%2Foutside.txt", "/%"])(
  "%s is not found",
  async (path) => {
    // Unlike fetch, this sends the path as it is.
    const status = new Promise((resolve) =>
      get(server.url, { path }, (response) => resolve(response.resume().statusCode)),
    );
    expect(await status).toBe(404);
  },
);

test("accepts no uploads", async () => {
  expect((await fetch(server.url, { method: "POST" })).status).toBe(405);
});

test("says what to do when the port is taken or the site is not built", async () => {
  await expect(serve({ port: Number(new URL(server.url).port), root })).rejects.toThrow(/in use. Choose another/);
  await expect(serve({ port: 0, root: path.join(folder, "none") })).rejects.toThrow(/npm run build/);
});

test("takes a free port instead, if it may", async () => {
  const second = await serve({ port: server.port, orAnyPort: true, root });
  onTestFinished(second.close);
  expect(second.port).not.toBe(server.port);
  expect(await (await fetch(second.url)).text()).toBe("<h1>Home</h1>");
});

test.each([
  ["localhost:PORT", 200],
  ["LOCALHOST:PORT", 200],
  ["example.test:PORT", 403],
  ["localhost.example.test:PORT", 403],
  ["localhost", 403],
])("a request with the Host header %s gets %i", async (host, expected) => {
  const headers = { host: host.replace("PORT", String(server.port)) };
  const status = new Promise((resolve) =>
    get(server.url, { headers }, (response) => resolve(response.resume().statusCode)),
  );
  expect(await status).toBe(expected);
});

test.each(["1.5", "70000", "-1", "web"])("refuses --port %s", (port) => {
  expect(simplex("serve", "--port", port)).toMatchObject({ status: 2, stderr: expect.stringContaining("65535") });
});

test("--version prints the package's version", () => {
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  expect(simplex("--version")).toMatchObject({ status: 0, stdout: `${version}\n` });
});
