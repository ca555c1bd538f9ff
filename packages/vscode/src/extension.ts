import { window, workspace } from 'vscode';
import type { ExtensionContext } from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';
import { commandFor } from './command.js';

/** A file of an old commit, as in a diff, has another scheme, and its imports could not be read. */
const MODELS = [
  { scheme: 'file', language: 'efa' },
  { scheme: 'untitled', language: 'efa' },
  { scheme: 'file', pattern: '**/*.efa.{yaml,yml,json}' },
];

let client: LanguageClient | undefined;

async function start(): Promise<void> {
  const configured = workspace.getConfiguration('efa').get<string[]>('command', []);
  const command = commandFor(configured, workspace.workspaceFolders?.map(({ uri }) => uri.fsPath) ?? []);
  client = new LanguageClient('efa', 'efa', command, { documentSelector: MODELS });
  try {
    await client.start();
  } catch {
    void window.showErrorMessage(
      `"${[command.command, ...command.args].join(' ')}" did not start, so no model is checked. Install efa, or set efa.command.`,
    );
  }
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.dispose();
}

export function activate({ subscriptions }: ExtensionContext): Promise<void> {
  let started = start();
  subscriptions.push(
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('efa.command')) started = started.then(deactivate).then(start, start);
    }),
  );
  return started;
}
