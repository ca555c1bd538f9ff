import {
  CodeActionKind,
  CodeLensRefreshRequest,
  DidChangeWorkspaceFoldersNotification,
  TextDocumentSyncKind,
  TextDocuments,
  createConnection,
} from 'vscode-languageserver/node';
import type { ServerCapabilities } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { diagnosticsOf, lensesOf } from './diagnostics.js';
import { quickFixes } from './edits.js';
import type { Engine } from './engine.js';
import { OpenModels } from './models.js';
import { answerAboutNames } from './names.js';
import { pathOf } from './snapshot.js';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
  completionProvider: { triggerCharacters: ['.'] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  codeLensProvider: {},
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** Speaks the protocol on standard input and output. The process ends when the editor says so, or goes away. */
export function serve(engine: Engine): void {
  const connection = createConnection(process.stdin, process.stdout);
  const workspace = { engine, documents: new TextDocuments(TextDocument) };
  const client = { folders: [] as string[], readsMarkdown: false, takesVersions: false, refreshesLenses: false };
  const pathsOf = (folders: readonly { uri: string }[]): string[] => folders.flatMap(({ uri }) => pathOf(uri) ?? []);

  connection.onInitialize(({ capabilities, workspaceFolders, rootUri }) => {
    client.folders = pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
    client.readsMarkdown = capabilities.textDocument?.hover?.contentFormat?.includes('markdown') ?? false;
    client.takesVersions = capabilities.workspace?.workspaceEdit?.documentChanges ?? false;
    client.refreshesLenses = capabilities.workspace?.codeLens?.refreshSupport ?? false;
    // This replaces the library's own handler, which it adds before this one runs.
    connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event: { added, removed } }) => {
      client.folders = [...client.folders.filter((own) => !pathsOf(removed).includes(own)), ...pathsOf(added)];
    });
    return { capabilities: CAPABILITIES, serverInfo: { name: 'efa', version: engine.version } };
  });

  const onError = (error: unknown): void =>
    connection.console.error(`efa failed; please report it. ${error instanceof Error ? error.stack : String(error)}`);
  const labelled = new Set<string>();
  const models = new OpenModels(workspace, {
    onError,
    onChange(uri, analysis) {
      const diagnostics = analysis ? diagnosticsOf(analysis) : [];
      connection.sendDiagnostics({ uri, version: analysis?.snapshot.document().version, diagnostics }).catch(onError);
      const hadLenses = labelled.delete(uri);
      if (analysis?.verdicts.length) labelled.add(uri);
      if (client.refreshesLenses && (hadLenses || labelled.has(uri)))
        connection.sendRequest(CodeLensRefreshRequest.type).catch(onError);
    },
  });
  workspace.documents.onDidChangeContent(({ document }) => models.changed(document.uri));
  workspace.documents.onDidClose(({ document }) => models.changed(document.uri));

  connection.onCodeLens(({ textDocument }) => {
    const analysis = models.get(textDocument.uri);
    return analysis ? lensesOf(analysis) : [];
  });
  connection.onCodeAction(({ textDocument, range, context: { only } }) => {
    const analysis = models.get(textDocument.uri);
    const isWanted = only?.includes(CodeActionKind.QuickFix) ?? true;
    return analysis && isWanted ? quickFixes(analysis, range, client.takesVersions) : [];
  });
  answerAboutNames(connection, workspace, client);

  workspace.documents.listen(connection);
  connection.listen();
}
