/**
 * The development certificate that office-addin-dev-certs makes. We only read its files: changing what the system
 * trusts is a step that the user takes knowingly, and the tool and its telemetry stay out of our dependencies.
 */
import { createPrivateKey, X509Certificate } from "node:crypto";
import { readFile } from "node:fs/promises";
import { homedir } from "node:os";
import path from "node:path";
import { InputError } from "../model/input-error.ts";

export interface Certificate {
  readonly cert: string;
  readonly key: string;
}

const MEND: string = `To make one, run

  npx office-addin-dev-certs@3.0.0 install

That adds "Developer CA for Microsoft Office Add-ins" to your system's trust store, and may ask for your password.
The certificate lasts 30 days. The same command with "uninstall" removes it.`;

function faultOf({ cert, key }: Certificate): string | undefined {
  try {
    const parsed = new X509Certificate(cert);
    if (!parsed.checkPrivateKey(createPrivateKey(key))) return "does not match its key";
    if (!parsed.checkHost("localhost")) return "is not for localhost";
    return Date.parse(parsed.validTo) < Date.now() ? `expired on ${parsed.validTo}` : undefined;
  } catch {
    return "is damaged";
  }
}

export async function readCertificate(
  folder: string = path.join(homedir(), ".office-addin-dev-certs"),
): Promise<Certificate> {
  const files = ["localhost.crt", "localhost.key"].map((name) => readFile(path.join(folder, name), "utf8"));
  const [cert, key] = await Promise.all(files).catch(() => {
    throw new InputError(`HTTPS needs a certificate: localhost.crt and localhost.key in ${folder}. ${MEND}`);
  });
  const fault = faultOf({ cert, key });
  if (fault) throw new InputError(`The certificate in ${folder} ${fault}. ${MEND}`);
  return { cert, key };
}
