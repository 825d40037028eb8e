/**
 * The manifest with worksheet functions, made from manifest.xml. It is a second one because its shared runtime has been
 * reported to take the whole add-in down on a Mac. Run with a path, this writes it there.
 */
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";

export const FUNCTIONS_MANIFEST = "manifest-functions.xml";
export const FUNCTIONS_METADATA = "functions.json";
/** Excel asks for this address, so it has no hash. */
export const FUNCTIONS_SCRIPT = "taskpane/functions.js";

/** An id of its own lets the plain add-in stay installed beside it. */
const ID = "7c1d3b52-9a64-4f0e-8d27-5be4a1c6f390";
const NAME = "Simplex with functions";
const BASE = "https://localhost:3000/";

/** Required within the overrides, so that an Excel without it still gets the pane. */
const REQUIREMENTS = `
    <Requirements>
      <bt:Sets DefaultMinVersion="1.1">
        <bt:Set Name="SharedRuntime" MinVersion="1.1"/>
      </bt:Sets>
    </Requirements>`;

const EXTENSION = `
        <Runtimes>
          <Runtime resid="Pane.Url" lifetime="long"/>
        </Runtimes>
        <AllFormFactors>
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Functions.Script"/>
            </Script>
            <Page>
              <SourceLocation resid="Pane.Url"/>
            </Page>
            <Metadata>
              <SourceLocation resid="Functions.Metadata"/>
            </Metadata>
            <Namespace resid="Functions.Namespace"/>
          </ExtensionPoint>
        </AllFormFactors>`;

const URLS = `
        <bt:Url id="Functions.Script" DefaultValue="${BASE}${FUNCTIONS_SCRIPT}"/>
        <bt:Url id="Functions.Metadata" DefaultValue="${BASE}${FUNCTIONS_METADATA}"/>`;

const NAMESPACE = `
        <bt:String id="Functions.Namespace" DefaultValue="SIMPLEX"/>`;

const EDITS = [
  [/<Id>[^<]*<\/Id>/, `<Id>${ID}</Id>`],
  [/<DisplayName [^>]*>/, `<DisplayName DefaultValue="${NAME}"/>`],
  [/<VersionOverrides [^>]*>/, `$&${REQUIREMENTS}`],
  [/<Host xsi:type="Workbook">/, `$&${EXTENSION}`],
  // A shared runtime has one pane, which takes no id.
  [/\s*<TaskpaneId>[^<]*<\/TaskpaneId>/, ""],
  [/<bt:Urls>/, `$&${URLS}`],
  [/<bt:ShortStrings>/, `$&${NAMESPACE}`],
];

export function functionsManifest(manifest) {
  return EDITS.reduce((text, [place, replacement]) => {
    if (!place.test(text)) throw new Error(`manifest.xml has no ${place}, which ${FUNCTIONS_MANIFEST} is made from.`);
    return text.replace(place, replacement);
  }, manifest);
}

if (process.argv[1] === import.meta.filename) {
  const target = process.argv[2];
  mkdirSync(path.dirname(target), { recursive: true });
  writeFileSync(target, functionsManifest(readFileSync(path.join(import.meta.dirname, "../manifest.xml"), "utf8")));
}
