/** A server for the built site. It listens on loopback only, where compression would cost more than it saves. */
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { createServer as createSecureServer } from "node:https";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { InputError } from "../model/input-error.ts";
import type { Certificate } from "./serve-certificate.ts";
import { BUILT_SITE, FUNCTIONS_METADATA, isManifest, listSite, LOCAL_NAMES, manifestFor } from "./site.ts";

export interface ServeOptions {
  /** 0 takes any free port. */
  readonly port: number;
  /** Take a free port if `port` cannot be had. */
  readonly orAnyPort?: boolean;
  /** With one, the server speaks HTTPS. */
  readonly certificate?: Certificate;
  /** By default the package's own dist/site. */
  readonly root?: string;
}

export interface SiteServer {
  /** The playground's address, ending in a slash. */
  readonly url: string;
  readonly port: number;
  close(): Promise<void>;
}

interface Site {
  readonly root: string;
  readonly url: string;
  /** Each file under its URL path. Requests are looked up here and never become file paths, so none leaves the site. */
  readonly files: ReadonlyMap<string, string>;
  /** The Host headers that mean us. Any other comes from a page whose own name was pointed at loopback. */
  readonly hosts: readonly string[];
}

const LOOPBACK: string = "127.0.0.1";

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".xml": "application/xml; charset=utf-8",
};

async function contentOf(file: string, { root, url }: Site): Promise<Buffer> {
  return isManifest(file) ? Buffer.from(await manifestFor(url, root, file)) : readFile(path.join(root, file));
}

async function respond(site: Site, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const refuse = (status: number, reason: string): void =>
    void response.writeHead(status, { "Content-Type": "text/plain", Allow: "GET, HEAD" }).end(reason);
  if (!site.hosts.includes(request.headers.host?.toLowerCase() ?? "")) return refuse(403, `Open ${site.url} instead.`);
  if (request.method !== "GET" && request.method !== "HEAD") return refuse(405, "Method not allowed");
  const file = site.files.get((request.url ?? "").split("?")[0]);
  const body = file && (await contentOf(file, site).catch(() => undefined));
  if (!body) return refuse(404, "Not found");
  response.writeHead(200, {
    "Content-Type": CONTENT_TYPES[path.extname(file)] ?? "application/octet-stream",
    "Content-Length": body.length,
    // Office may drop a ribbon icon that it is not allowed to cache.
    "Cache-Control": file.startsWith("assets/") ? "max-age=3600" : "no-cache",
    "X-Content-Type-Options": "nosniff",
    // Sideloading takes a file, so a browser should save the manifest rather than show it.
    ...(isManifest(file) && { "Content-Disposition": `attachment; filename="simplex-${file}"` }),
    // Excel on the web fetches it from its own origin.
    ...(file === FUNCTIONS_METADATA && { "Access-Control-Allow-Origin": "*" }),
  });
  response.end(body);
}

/** Resolves to the port that the server got. */
async function listen(server: Server, port: number, orAnyPort: boolean): Promise<number> {
  try {
    await once(server.listen(port, LOOPBACK), "listening");
    return (server.address() as AddressInfo).port;
  } catch (error) {
    if (orAnyPort) return listen(server, 0, false);
    const reason = (error as NodeJS.ErrnoException).code === "EADDRINUSE" ? "is in use" : "cannot be opened";
    throw new InputError(`Port ${port} ${reason}. Choose another port.`);
  }
}

export async function serve(options: ServeOptions): Promise<SiteServer> {
  const { certificate, root = BUILT_SITE, orAnyPort = false } = options;
  const files = new Map((await listSite(root)).map((file) => [encodeURI(`/${file}`), file])).set("/", "index.html");
  const server = certificate ? createSecureServer(certificate) : createServer();
  const port = await listen(server, options.port, orAnyPort);
  const { href: url, port: shownPort } = new URL(
    certificate ? `https://localhost:${port}` : `http://${LOOPBACK}:${port}`,
  );
  // Browsers leave out the scheme's default port.
  const hosts = LOCAL_NAMES.map((name) => (shownPort ? `${name}:${port}` : name));
  server.on("request", (request, response) => void respond({ root, url, files, hosts }, request, response));
  return {
    url,
    port,
    async close(): Promise<void> {
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      await closed;
    },
  };
}
