/** `simplex serve`: starts the server, and says how to reach it from a browser and from Excel. */
import { readCertificate } from "./serve-certificate.ts";
import { serve } from "./serve.ts";
import { DEFAULT_PORT, FUNCTIONS_MANIFEST, INSTALL_PAGE, MANIFEST, WHICH_MANIFEST } from "./site.ts";

export interface ServeFlags {
  readonly port?: number;
  readonly https?: boolean;
  readonly certificates?: string;
}

function sideloading(url: string): string {
  return `Manifest:   ${url}${MANIFEST}
  or        ${url}${FUNCTIONS_MANIFEST}
Steps:      ${url}${INSTALL_PAGE}

${WHICH_MANIFEST}

To sideload the add-in, open the manifest's address in a browser, which saves it. Then, in Excel
  on the web   Home > Add-ins > More Settings > Upload My Add-in, and choose the file. If the browser asks for
               access to the local network, allow it.
  on a Mac     copy it into ~/Library/Containers/com.microsoft.Excel/Data/Documents/wef and restart Excel.
  on Windows   put it in a shared folder. Enter that folder's network path under File > Options > Trust Center >
               Trust Center Settings > Trusted Add-in Catalogs, choose Add catalog, and tick Show in Menu.
               Restart Excel, select Simplex under Home > Add-ins > Advanced > Shared Folder, and choose Add.
The manifest names this port, and the add-in works while this server runs.`;
}

export async function serveCommand({ port, https, certificates }: ServeFlags): Promise<void> {
  const certificate = https || certificates !== undefined ? await readCertificate(certificates) : undefined;
  const server = await serve({ port: port ?? DEFAULT_PORT, orAnyPort: port === undefined, certificate });
  if (port === undefined && server.port !== DEFAULT_PORT) {
    const warning = certificate ? ` A manifest that was sideloaded for port ${DEFAULT_PORT} will not find it.` : "";
    console.log(`Port ${DEFAULT_PORT} is taken, so the server is on port ${server.port}.${warning}`);
  }
  console.log(`Playground: ${server.url}`);
  console.log(certificate ? sideloading(server.url) : 'For the add-in in Excel, run "simplex serve --https".');
  console.log("Press Ctrl+C to stop.");
}
