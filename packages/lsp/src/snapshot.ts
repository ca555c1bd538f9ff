// The files as one piece of work sees them: the editor's text where a file is open, and otherwise the disk's.
import { realpathSync, statSync } from 'node:fs';
import { dirname, parse, relative, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseAnyFormat } from '@efa/formats/internal/parse';
import { textOf } from '@efa/language';
import type { Options, Place, Range } from '@efa/language';
import type * as lsp from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Engine, Source } from './engine.js';

export interface Workspace {
  readonly engine: Engine;
  readonly documents: lsp.TextDocuments<TextDocument>;
}

/** A buffer that was never saved, or that shows an old commit, has none. */
export function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

/** Whether a document is the file at a path. */
function isAt(uri: string, path: string): boolean {
  const own = pathOf(uri);
  return own !== undefined && identityOf(own) === identityOf(path);
}

/** The same for all ways to spell a file, through links or with another case of its drive. */
function identityOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return [ino, size, mtimeMs, ctimeMs].join();
  } catch {
    return '';
  }
}

type Content = TextDocument | string | Uint8Array | Error;

/** Each file is read once, so errors, verdicts and fixes are all about the same texts. */
export class Snapshot implements Source, Options {
  readonly file: string;
  readonly text: string;
  readonly parse = parseAnyFormat;
  /** The other files that were asked for, also in vain. Those from the disk have the stamp that they had before they were read. */
  private readonly stamps = new Map<string, string | undefined>();
  private readonly folder: string | undefined;
  private readonly contents = new Map<string, Content>();
  private readonly decoded = new Map<string, TextDocument>();

  /** @param from where names start. Short ones suit messages, and only those from the root are unique among many models */
  constructor(
    private readonly workspace: Workspace,
    document: TextDocument,
    from: 'folder' | 'root' = 'folder',
  ) {
    const path = pathOf(document.uri);
    this.folder = path && (from === 'root' ? parse(path).root : dirname(path));
    this.file = path ? this.nameOf(path) : /[^/:]*$/.exec(document.uri.replace(/[?#].*/, ''))![0];
    this.text = document.getText();
    this.contents.set(this.file, copyOf(document));
  }

  readonly read = (file: string): string | Uint8Array => {
    const content = this.contentOf(file);
    if (content instanceof Error) throw content;
    return isDocument(content) ? content.getText() : content;
  };

  imports(uri: string): boolean {
    return [...this.stamps.keys()].some((path) => isAt(uri, path));
  }

  hasChangedOnDisk(): boolean {
    return [...this.stamps].some(([path, stamp]) => stamp !== undefined && stamp !== stampOf(path));
  }

  /** For what must reach the models that import this one: those that are open, beside it, or under some folders. */
  withOthers(folders: readonly string[]): Options {
    const { documents, engine } = this.workspace;
    const { file, read, folder } = this;
    if (folder === undefined) return this;
    const paths = [
      ...documents.all().flatMap(({ uri }) => pathOf(uri) ?? []),
      ...engine.modelsIn(dirname(resolve(folder, file)), false),
      ...folders.flatMap((own) => engine.modelsIn(own, true)),
    ];
    return {
      file,
      read,
      parse: this.parse,
      identityOf: this.identityOf,
      others: paths.map((path) => this.nameOf(path)),
    };
  }

  /** A file that is not open has a version below 0. */
  document(file = this.file): TextDocument {
    const content = this.contentOf(file);
    if (isDocument(content)) return content;
    if (!this.decoded.has(file)) {
      const uri = pathToFileURL(resolve(this.folder ?? '', file)).href;
      this.decoded.set(file, TextDocument.create(uri, '', -1, content instanceof Error ? '' : textOf(content, file)));
    }
    return this.decoded.get(file)!;
  }

  range({ start, end }: Range, file = this.file): lsp.Range {
    const document = this.document(file);
    return { start: document.positionAt(start), end: document.positionAt(end) };
  }

  location(place: Place): lsp.Location {
    return { uri: this.document(place.file).uri, range: this.range(place, place.file) };
  }

  readonly identityOf = (file: string): string => identityOf(resolve(this.folder ?? '', file));

  private nameOf(path: string): string {
    return relative(this.folder!, path).split(sep).join('/');
  }

  private contentOf(file: string): Content {
    if (!this.contents.has(file)) this.contents.set(file, this.load(file));
    return this.contents.get(file)!;
  }

  private load(file: string): Content {
    if (this.folder === undefined) return new Error('the importing file is not saved in a folder yet');
    const path = resolve(this.folder, file);
    const open = this.workspace.documents.all().find(({ uri }) => isAt(uri, path));
    this.stamps.set(path, open ? undefined : stampOf(path));
    try {
      return open ? copyOf(open) : this.workspace.engine.read(path);
    } catch (error) {
      return error as Error;
    }
  }
}

const isDocument = (content: unknown): content is TextDocument =>
  typeof content === 'object' && content !== null && 'getText' in content;

/** The library changes an open document in place. */
const copyOf = (document: TextDocument): TextDocument =>
  TextDocument.create(document.uri, document.languageId, document.version, document.getText());
