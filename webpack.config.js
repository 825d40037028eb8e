/**
 * Builds the static site into dist/site. The pane and the playground are separate builds, so the pane shares no chunk
 * with Univer. The site works at any address: only its manifests name one, and `simplex site` rewrites those.
 */
import path from "node:path";
import CopyPlugin from "copy-webpack-plugin";
import { EsbuildPlugin } from "esbuild-loader";
import HtmlPlugin from "html-webpack-plugin";
import { tsImport } from "tsx/esm/api";
import webpack from "webpack";
import {
  FUNCTIONS_MANIFEST,
  FUNCTIONS_METADATA,
  FUNCTIONS_SCRIPT,
  functionsManifest,
} from "./tools/functions-manifest.js";
import { licenceNotices } from "./tools/licence-notices.js";
import { holdToOldestSafari } from "./tools/oldest-safari/plugin.js";
import { OLDEST_SAFARI } from "./tools/oldest-safari/version.js";

const root = import.meta.dirname;
const target = ["es2022", `safari${OLDEST_SAFARI}`];
const manifestBase = new URL("https://localhost:3000");

/** webpack turns `import.meta.url` in HiGHS's loader into a path of the building machine, which only Node would use. */
function withoutBuildPath(compiler) {
  const name = "withoutBuildPath";
  const buildPath = import.meta.resolve("highs");
  compiler.hooks.thisCompilation.tap(name, (compilation) => {
    compilation.hooks.processAssets.tap(
      { name, stage: webpack.Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE },
      (assets) => {
        for (const file of Object.keys(assets).filter((file) => /\.js(\?|$)/.test(file))) {
          const text = assets[file].source().toString();
          if (!text.includes(buildPath)) continue;
          compilation.updateAsset(file, new webpack.sources.RawSource(text.replaceAll(buildPath, "file:///highs.mjs")));
        }
      },
    );
  });
}

/** A plugin that emits Excel's description of the worksheet functions, from the catalog that the code uses. */
async function functionsMetadata() {
  const { CATALOG } = await tsImport("./src/app/functions/catalog.ts", import.meta.url);
  const { excelMetadata } = await tsImport("./src/workbook/excel/custom-functions.ts", import.meta.url);
  const source = new webpack.sources.RawSource(`${JSON.stringify(excelMetadata(CATALOG), null, 2)}\n`);
  return (compiler) =>
    compiler.hooks.thisCompilation.tap("functionsMetadata", (compilation) =>
      compilation.hooks.additionalAssets.tap("functionsMetadata", () =>
        compilation.emitAsset(FUNCTIONS_METADATA, source),
      ),
    );
}

function page(name, filename, mode) {
  return {
    name,
    mode,
    context: root,
    entry: { [name]: `./src/${name}/main.tsx` },
    output: {
      path: path.join(root, "dist/site"),
      filename: `${name}/[name].[contenthash:8].js`,
      assetModuleFilename: `${name}/[name].[contenthash:8][ext]`,
      uniqueName: name,
      // Each build clears its own folder only.
      clean: { keep: (file) => !file.startsWith(name) },
    },
    module: {
      rules: [
        { test: /\.tsx?$/, loader: "esbuild-loader", options: { target } },
        { test: /\.css$/, use: ["style-loader", "css-loader"] },
      ],
    },
    plugins: [
      new HtmlPlugin({ template: `src/${name}/${filename}`, filename }),
      // HiGHS's loader imports this only when it runs in Node.
      new webpack.IgnorePlugin({ resourceRegExp: /^node:module$/, contextRegExp: /highs/ }),
      // Univer's hyphenation patterns for 76 languages, which only its word processor loads.
      new webpack.IgnorePlugin({
        resourceRegExp: /^\.\/(?!doc-skeleton)[a-z0-9-]+-[\w-]{8}\.js$/,
        contextRegExp: /@univerjs[\\/]engine-render/,
      }),
      withoutBuildPath,
      licenceNotices(`${name}/third-party-notices.txt`),
    ],
    optimization: { minimizer: [new EsbuildPlugin({ target, legalComments: "eof" })] },
    // Checkouts that share node_modules share the cache, which would hand one the copied files of another.
    cache: { type: "filesystem", version: root, buildDependencies: { config: [import.meta.filename] } },
    devtool: mode === "development" && "cheap-module-source-map",
    performance: false,
    stats: "errors-warnings",
    infrastructureLogging: { level: "warn" },
  };
}

/** Excel needs HTTPS at the manifest's address. The playground needs no certificate and takes any free port. */
async function devServer(https) {
  const headers = ({ path }) => (path === `/${FUNCTIONS_METADATA}` ? { "Access-Control-Allow-Origin": "*" } : {});
  const common = { headers, static: false, hot: false, compress: false, client: { overlay: { runtimeErrors: false } } };
  if (https) {
    const { getHttpsServerOptions } = await import("office-addin-dev-certs");
    const server = { type: "https", options: await getHttpsServerOptions() };
    return { ...common, host: manifestBase.hostname, port: manifestBase.port, server };
  }
  const onListening = ({ server }) =>
    console.log(`Simplex playground: http://127.0.0.1:${server.address().port}/ (the first load waits for the build)`);
  return { ...common, host: "127.0.0.1", port: "auto", onListening };
}

export default async function configure(env, { mode = "production" }) {
  const taskpane = page("taskpane", "taskpane.html", mode);
  const manifests = [
    "manifest.xml",
    { from: "manifest.xml", to: FUNCTIONS_MANIFEST, transform: (manifest) => functionsManifest(manifest.toString()) },
  ];
  taskpane.plugins.push(
    new CopyPlugin({ patterns: [{ from: "assets", to: "assets" }, ...manifests, "src/install.html"] }),
    await functionsMetadata(),
  );
  // The query keeps the page from getting an old copy.
  taskpane.entry.functions = {
    import: "./src/taskpane/functions-main.ts",
    filename: `${FUNCTIONS_SCRIPT}?[contenthash:8]`,
  };
  if (mode === "production") taskpane.plugins.push(holdToOldestSafari);
  taskpane.devServer = await devServer(env.https);
  return [taskpane, page("playground", "index.html", mode)];
}
