// Gathers what the package holds: the code as one file, the grammar, and the licenses of all that is in it.

import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";

const { metafile } = buildSync({
  entryPoints: ["extension.js"],
  outfile: "dist/extension.js",
  bundle: true,
  minify: true,
  metafile: true,
  platform: "node",
  external: ["vscode"],
});

const libraries = Object.keys(metafile.inputs).flatMap((file) => file.match(/^.*node_modules\/[^/]+/) ?? []);
const notices = [...new Set(libraries)].flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => /^license/i.test(name))
    .map((name) => `${folder.split("/").at(-1)}\n\n${readFileSync(`${folder}/${name}`, "utf8")}`),
);
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", notices.join("\n\n"));
copyFileSync("../../grammar/rnm.tmLanguage.json", "dist/rnm.tmLanguage.json");
copyFileSync("../../LICENSE", "LICENSE");
