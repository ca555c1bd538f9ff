// The requests about the name at the cursor.
import { CannotRename, complete, definition, hover, nameAt, references, rename } from '@efa/language';
import type { Completion } from '@efa/language';
import { CompletionItemKind, LSPErrorCodes, MarkupKind, ResponseError } from 'vscode-languageserver';
import type { Connection, TextDocumentPositionParams } from 'vscode-languageserver';
import { workspaceEdit } from './edits.js';
import { Snapshot } from './snapshot.js';
import type { Workspace } from './snapshot.js';

const KINDS: Record<Completion['kind'], CompletionItemKind> = {
  state: CompletionItemKind.Value,
  event: CompletionItemKind.Event,
  parameter: CompletionItemKind.Variable,
  variable: CompletionItemKind.Variable,
  index: CompletionItemKind.Variable,
  constant: CompletionItemKind.Constant,
  type: CompletionItemKind.Struct,
  member: CompletionItemKind.EnumMember,
  field: CompletionItemKind.Field,
  component: CompletionItemKind.Module,
  key: CompletionItemKind.Property,
  keyword: CompletionItemKind.Keyword,
  function: CompletionItemKind.Function,
};

/** What the editor has said of itself. */
export interface Client {
  readonly folders: readonly string[];
  readonly readsMarkdown: boolean;
  readonly takesVersions: boolean;
}

/** A fence that is longer than any within, so that the user's text stays text. */
function fenced(text: string): string {
  const fence = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `${fence}\n${text}\n${fence}`;
}

export function answerAboutNames(connection: Connection, workspace: Workspace, client: Client): void {
  const answer =
    <P extends TextDocumentPositionParams, R>(work: (snapshot: Snapshot, offset: number, params: P) => R) =>
    (params: P): R | null => {
      const document = workspace.documents.get(params.textDocument.uri);
      return document
        ? work(new Snapshot(workspace, document, 'root'), document.offsetAt(params.position), params)
        : null;
    };

  function refusing<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw error instanceof CannotRename ? new ResponseError(LSPErrorCodes.RequestFailed, error.message) : error;
    }
  }

  connection.onCompletion(
    answer((snapshot, offset) => {
      const { items, ...word } = complete(snapshot.text, offset, snapshot);
      const range = snapshot.range(word);
      return items.map(({ label, kind, text, detail, description }, i) => ({
        label,
        kind: KINDS[kind],
        detail,
        documentation: description,
        sortText: String(i).padStart(6, '0'),
        textEdit: { range, newText: text },
      }));
    }),
  );

  connection.onHover(
    answer((snapshot, offset) => {
      const found = hover(snapshot.text, offset, snapshot);
      if (!found) return null;
      const { signature, description } = found;
      const [kind, heading] = client.readsMarkdown
        ? [MarkupKind.Markdown, fenced(signature)]
        : [MarkupKind.PlainText, signature];
      return {
        range: snapshot.range(found),
        contents: { kind, value: description ? `${heading}\n\n${description}` : heading },
      };
    }),
  );

  connection.onDefinition(
    answer((snapshot, offset) => definition(snapshot.text, offset, snapshot).map((place) => snapshot.location(place))),
  );

  connection.onReferences(
    answer((snapshot, offset, { context }) =>
      references(snapshot.text, offset, snapshot.withOthers(client.folders))
        .filter(({ declares }) => context.includeDeclaration || !declares)
        .map((place) => snapshot.location(place)),
    ),
  );

  connection.onPrepareRename(
    answer((snapshot, offset) => snapshot.range(refusing(() => nameAt(snapshot.text, offset, snapshot)))),
  );

  connection.onRenameRequest(
    answer((snapshot, offset, { newName }) => {
      const edits = refusing(() => rename(snapshot.text, offset, newName, snapshot.withOthers(client.folders)));
      return workspaceEdit(snapshot, edits, client.takesVersions);
    }),
  );
}
