/** A server for the built site. It listens on loopback only. */
import { once } from "node:events";
import { readdir, readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "../model/input-error.ts";

export interface ServeOptions {
  /** 0 takes any free port. */
  readonly port: number;
  /** By default the package's own dist/site. */
  readonly root?: string;
}

export interface SiteServer {
  /** The playground's address, ending in a slash. */
  readonly url: string;
  close(): Promise<void>;
}

const LOOPBACK: string = "127.0.0.1";
/** Seen from dist/lib/cli. */
const BUILT_SITE: string = fileURLToPath(new URL("../../site", import.meta.url));

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".xml": "application/xml; charset=utf-8",
};

/** Each file under its URL path. Requests are looked up here and never become file paths, so none can leave the site. */
async function listSite(root: string): Promise<Map<string, string>> {
  const entries = await readdir(root, { recursive: true, withFileTypes: true }).catch(() => []);
  const files = entries.filter((entry) => entry.isFile()).map((entry) => path.join(entry.parentPath, entry.name));
  const site = new Map(
    files.map((file) => [encodeURI(`/${path.relative(root, file).split(path.sep).join("/")}`), file]),
  );
  const index = site.get("/index.html");
  if (!index) throw new InputError(`There is no built site in ${root}. Run "npm run build" first.`);
  return site.set("/", index);
}

async function respond(site: Map<string, string>, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.method !== "GET" && request.method !== "HEAD") {
    response.writeHead(405, { Allow: "GET, HEAD" }).end();
    return;
  }
  const file = site.get((request.url ?? "").split("?")[0]);
  const body = file && (await readFile(file).catch(() => undefined));
  if (!body) {
    response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found");
    return;
  }
  response.writeHead(200, {
    "Content-Type": CONTENT_TYPES[path.extname(file)] ?? "application/octet-stream",
    "Content-Length": body.length,
    "Cache-Control": "no-cache",
    "X-Content-Type-Options": "nosniff",
  });
  response.end(body);
}

export async function serve({ port, root = BUILT_SITE }: ServeOptions): Promise<SiteServer> {
  const site = await listSite(root);
  const server = createServer((request, response) => void respond(site, request, response));
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    const reason = (error as NodeJS.ErrnoException).code === "EADDRINUSE" ? "is in use" : "cannot be opened";
    throw new InputError(`Port ${port} ${reason}. Choose another port.`);
  }
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    async close(): Promise<void> {
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      await closed;
    },
  };
}
