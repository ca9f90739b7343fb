const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

/** @type {LanguageClient | undefined} */
let client;

function program() {
  return vscode.workspace.getConfiguration("roadnoise").get("path", "roadnoise");
}

/** The viewer runs in a terminal of its own, with no shell to misread the file's name. Closing that stops it. */
function view() {
  const document = vscode.window.activeTextEditor?.document;
  if (!document || document.isUntitled) {
    vscode.window.showInformationMessage("Save the scenario first.");
    return;
  }
  const shellArgs = ["view", document.fileName];
  vscode.window.createTerminal({ name: "roadnoise view", shellPath: program(), shellArgs }).show(true);
}

async function offerSetting() {
  const message = `'${program()}' did not start. Install it, or set roadnoise.path to its place.`;
  if (await vscode.window.showErrorMessage(message, "Open the setting")) {
    vscode.commands.executeCommand("workbench.action.openSettings", "roadnoise.path");
  }
}

/** @param {vscode.ExtensionContext} context */
async function activate(context) {
  const watcher = vscode.workspace.createFileSystemWatcher("**/*.{rnm,csv,geojson,gpkg,shp,xml,tif}");
  context.subscriptions.push(watcher, vscode.commands.registerCommand("roadnoise.view", view));
  client = new LanguageClient(
    "roadnoise",
    "RoadNoiseModel",
    { command: program(), args: ["lsp"] },
    { documentSelector: [{ language: "rnm" }], synchronize: { fileEvents: watcher } },
  );
  try {
    await client.start();
  } catch {
    client = undefined;
    offerSetting();
  }
}

function deactivate() {
  return client?.stop();
}

module.exports = { activate, deactivate };
