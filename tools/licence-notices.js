/** A webpack plugin that writes the licence of every bundled package into one file, and refuses a copyleft one. */
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import webpack from "webpack";

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
const NOTICE_FILE = /^(licen[cs]e|copying|notice)/i;
const PERMISSIVE = /^(MIT|MIT-0|ISC|0BSD|BSD-[23]-Clause|Apache-2\.0|BlueOak-1\.0\.0|CC0-1\.0|Unlicense|Zlib)$/;

function describe(folder) {
  const read = (file) => readFileSync(path.join(folder, file), "utf8").trim();
  const { name, version, license, licenses, author } = JSON.parse(read("package.json"));
  const terms = license?.type ?? license ?? licenses?.[0]?.type ?? "no stated licence";
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && NOTICE_FILE.test(entry.name))
    .map((entry) => read(entry.name));
  const credit = `By ${author?.name ?? author ?? "its authors"}. The package holds no licence file.`;
  return { title: `${name} ${version} (${terms})`, terms, text: texts.join("\n\n") || credit };
}

function isPermissive(terms) {
  const choices = terms.replace(/[()]/g, "").split(" OR ");
  return choices.some((choice) => choice.split(" AND ").every((licence) => PERMISSIVE.test(licence)));
}

/** Packages that share a text are listed above one copy of it. */
function notices(packages) {
  const titles = new Map();
  for (const { title, text } of packages) titles.set(text, [...(titles.get(text) ?? []), title]);
  const sections = [...titles].map(([text, names]) => `${names.join("\n")}\n\n${text}\n`);
  return ["The files in this folder contain code from these packages.\n", ...sections].join(`\n${"=".repeat(80)}\n`);
}

export function licenceNotices(file) {
  const name = "licenceNotices";
  return (compiler) =>
    compiler.hooks.thisCompilation.tap(name, (compilation) => {
      let packages = [];
      // Before modules are merged, which hides where they came from.
      compilation.hooks.finishModules.tap(name, (modules) => {
        const folders = new Set([...modules].flatMap(({ resource }) => resource?.match(PACKAGE_FOLDER)?.[0] ?? []));
        packages = [...folders].sort().map(describe);
        for (const { title } of packages.filter(({ terms }) => !isPermissive(terms))) {
          compilation.errors.push(new webpack.WebpackError(`${title} has no licence that is known to be permissive.`));
        }
      });
      compilation.hooks.processAssets.tap({ name, stage: webpack.Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL }, () =>
        compilation.emitAsset(file, new webpack.sources.RawSource(notices(packages))),
      );
    });
}
