/** A webpack plugin that fails the build if an emitted script or WebAssembly module needs a newer Safari. */
import webpack from "webpack";
import { scriptFaults } from "./script-faults.js";
import { OLDEST_SAFARI } from "./version.js";
import { wasmFaults } from "./wasm-faults.js";

async function faultsOf(assets) {
  const named = (ending) => Object.entries(assets).filter(([file]) => file.split("?")[0].endsWith(ending));
  const scripts = named(".js").map(([file, asset]) => [file, asset.source().toString()]);
  const faults = await scriptFaults(Object.fromEntries(scripts));
  for (const [file, asset] of named(".wasm")) {
    faults.push(...(await wasmFaults(asset.buffer())).map((what) => ({ file, what })));
  }
  return faults;
}

export function holdToOldestSafari(compiler) {
  const name = "holdToOldestSafari";
  compiler.hooks.thisCompilation.tap(name, (compilation) => {
    // After the minimizer, which is what lowers the syntax of dependencies.
    const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_REPORT;
    compilation.hooks.processAssets.tapPromise({ name, stage }, async (assets) => {
      for (const { file, what, near } of await faultsOf(assets)) {
        const message = `${file} must run in Safari ${OLDEST_SAFARI}, but uses ${what}${near ? `, near: ${near}` : "."}`;
        compilation.errors.push(new webpack.WebpackError(message));
      }
    });
  });
}
