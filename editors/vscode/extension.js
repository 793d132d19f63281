// Starts `fldc lsp`, which does all the work.
const vscode = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');

let client;

async function start() {
  const path = vscode.workspace.getConfiguration('fldc').get('path');
  // Windows runs a .cmd file only through its shell.
  const shell = process.platform === 'win32';
  client = new LanguageClient(
    'fldc',
    'FLDC',
    { command: shell ? `"${path}"` : path, args: ['lsp'], options: { shell } },
    { documentSelector: [{ language: 'fldc' }], synchronize: { configurationSection: 'fldc' } },
  );
  try {
    await client.start();
  } catch {
    const message = `Cannot run '${path} lsp'. Set fldc.path to the full path of the fldc command.`;
    vscode.window.showErrorMessage(message, 'Open Settings').then((choice) => {
      if (choice) {
        vscode.commands.executeCommand('workbench.action.openSettings', 'fldc.path');
      }
    });
  }
}

async function stop() {
  if (client?.isRunning()) {
    await client.stop(5000);
  }
}

async function restart() {
  await stop();
  await start();
}

/** Sends one of the server's commands for the line of the caret. */
async function atCaret(command) {
  const editor = vscode.window.activeTextEditor;
  if (editor?.document.languageId === 'fldc') {
    await vscode.commands.executeCommand(command, editor.document.uri.toString(), editor.selection.active.line);
  }
}

exports.activate = (context) => {
  context.subscriptions.push(
    vscode.commands.registerCommand('fldc.solveHere', () => atCaret('fldc.solve')),
    vscode.commands.registerCommand('fldc.cancelHere', () => atCaret('fldc.cancel')),
    vscode.commands.registerCommand('fldc.restart', restart),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration('fldc.path') && restart()),
  );
  return start();
};

exports.deactivate = stop;
