import { spawn } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { get } from "node:https";
import path from "node:path";
import { text } from "node:stream/consumers";
import { createCA, createCert } from "mkcert";
import { expect, onTestFinished, test, vi } from "vitest";
import { readCertificate } from "../../src/cli/serve-certificate.ts";
import { BIN, scratchFile, simplex } from "../support/cli.ts";

// mkcert is what office-addin-dev-certs makes its certificates with. Only this test's client trusts the authority.
const ca = await createCA({ organization: "Test", countryCode: "US", state: "WA", locality: "Test", validity: 30 });
const valid = await createCert({ ca, domains: ["127.0.0.1", "localhost"], validity: 30 });

function folderWith({ cert, key }: typeof valid) {
  const folder = scratchFile(".office-addin-dev-certs");
  mkdirSync(folder);
  writeFileSync(path.join(folder, "localhost.crt"), cert);
  writeFileSync(path.join(folder, "localhost.key"), key);
  return folder;
}

const download = (url: string) =>
  new Promise<string>((resolve, reject) =>
    get(url, { ca: ca.cert, family: 4 }, (response) =>
      response.statusCode === 200 ? resolve(text(response)) : reject(new Error(`${response.statusCode} ${url}`)),
    ).on("error", reject),
  );

test("--https uses the development certificate, and serves the manifest for the port that it got", async () => {
  const home = path.dirname(folderWith(valid));
  const env = { ...process.env, HOME: home, USERPROFILE: home };
  const child = spawn(process.execPath, [BIN, "serve", "--https", "--port", "0"], { env });
  onTestFinished(() => void child.kill());
  let printed = "";
  child.stdout.on("data", (chunk) => (printed += chunk));
  await expect.poll(() => printed).toContain("Upload My Add-in");

  const [, base] = /Playground: (https:\/\/localhost:\d+\/)/.exec(printed)!;
  for (const file of ["manifest.xml", "manifest-functions.xml"]) expect(printed).toContain(base + file);
  const urls = (await download(`${base}manifest.xml`)).match(/https:[^"]+/g)!;
  expect(urls).toContain(`${base}taskpane.html`);
  expect(urls.filter((url) => !url.startsWith(base))).toEqual([]);
  await Promise.all(urls.map(download));
});

test("without a certificate it says how to make one, and what that changes", () => {
  const { status, stderr } = simplex("serve", "--port", "0", "--certificates", scratchFile("none"));
  expect(status).toBe(2);
  expect(stderr).toMatch(/npx office-addin-dev-certs\S* install.*trust store/s);
});

test("refuses a certificate that a browser would", async () => {
  const foreign = await createCert({ ca, domains: ["example.test"], validity: 30 });
  await expect(readCertificate(folderWith(foreign))).rejects.toThrow("is not for localhost");
  await expect(readCertificate(folderWith({ ...valid, key: ca.key }))).rejects.toThrow("does not match its key");
  await expect(readCertificate(folderWith({ ...valid, cert: "text" }))).rejects.toThrow("is damaged");
  vi.setSystemTime(Date.now() + 31 * 24 * 3600 * 1000);
  onTestFinished(() => void vi.useRealTimers());
  await expect(readCertificate(folderWith(valid))).rejects.toThrow("expired on");
});
