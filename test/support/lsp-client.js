// A client of the built `efa lsp`. It frames messages itself, so that it shares no code with the server.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

const EFA = fileURLToPath(new URL('../../packages/cli/bin/efa.js', import.meta.url));

export class Client {
  /** The notifications and requests of the server, in order. */
  received = [];
  #waiting = new Set();
  #sent = 0;
  #versions = new Map();

  constructor(flags = []) {
    this.process = spawn(process.execPath, [EFA, 'lsp', '--stdio', ...flags], { stdio: ['pipe', 'pipe', 'inherit'] });
    this.exited = once(this.process, 'exit');
    let buffer = Buffer.alloc(0);
    this.process.stdout.on('data', (chunk) => {
      buffer = Buffer.concat([buffer, chunk]);
      for (let gap; (gap = buffer.indexOf('\r\n\r\n')) >= 0;) {
        // Anything else on standard output throws here.
        const end = gap + 4 + Number(/^Content-Length: (\d+)$/.exec(buffer.subarray(0, gap))[1]);
        if (buffer.length < end) return;
        const message = JSON.parse(buffer.subarray(gap + 4, end));
        buffer = buffer.subarray(end);
        this.received.push(message);
        if (message.method && 'id' in message) this.#send({ id: message.id, result: null });
        for (const look of this.#waiting) look();
      }
    });
  }

  #send(message) {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    this.process.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  /** Waits until `find` gives something. */
  #until(find) {
    return new Promise((resolve, reject) => {
      const look = () => {
        const found = find();
        if (found && this.#waiting.delete(look)) resolve(found);
      };
      this.#waiting.add(look);
      look();
      this.exited.then(([status]) => reject(new Error(`The server ended with status ${status}.`)));
    });
  }

  notify(method, params) {
    this.#send({ method, params });
  }

  async request(method, params) {
    const id = ++this.#sent;
    this.#send({ id, method, params });
    const { result, error } = await this.#until(() => this.received.findLast((own) => own.id === id && !own.method));
    if (error) throw Object.assign(new Error(error.message), { code: error.code });
    return result;
  }

  async initialize(params = {}) {
    const result = await this.request('initialize', {
      processId: process.pid,
      rootUri: null,
      capabilities: {},
      ...params,
    });
    this.notify('initialized', {});
    return result;
  }

  open(uri, text) {
    this.#versions.set(uri, 1);
    this.notify('textDocument/didOpen', { textDocument: { uri, languageId: 'efa', version: 1, text } });
  }

  /** Without a range, the text is the whole document. */
  change(uri, text, range) {
    const version = this.#versions.set(uri, this.#versions.get(uri) + 1).get(uri);
    this.notify('textDocument/didChange', { textDocument: { uri, version }, contentChanges: [{ text, range }] });
  }

  close(uri) {
    this.#versions.delete(uri);
    this.notify('textDocument/didClose', { textDocument: { uri } });
  }

  /** Each list of diagnostics that a document has got, with its version. */
  published(uri) {
    return this.received.flatMap(({ method, params }) =>
      method === 'textDocument/publishDiagnostics' && params.uri === uri ? params : [],
    );
  }

  /** Waits until the diagnostics of a document's present version pass a test. */
  diagnostics(uri, isWanted = () => true) {
    return this.#until(() => {
      const last = this.published(uri).at(-1);
      return last && last.version === this.#versions.get(uri) && isWanted(last.diagnostics) && last.diagnostics;
    });
  }

  async stop() {
    await this.request('shutdown');
    this.notify('exit');
    return (await this.exited)[0];
  }
}
