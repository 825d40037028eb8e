import { fileURLToPath } from "node:url";
import { serve } from "../../src/cli/serve.ts";

export const SITE_FOLDER = fileURLToPath(new URL("../../dist/site", import.meta.url));

/** Serves the built site on a free loopback port. `url` ends in a slash and is the playground's address. */
export function serveSite() {
  return serve({ port: 0, root: SITE_FOLDER });
}
