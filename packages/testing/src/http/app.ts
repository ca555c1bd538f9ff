// Reaches an app in any of its forms. Node's own client is used in place of fetch, which sorts headers and adds some.
import { once } from 'node:events';
import { Agent, Server, createServer, request as plainRequest } from 'node:http';
import type { IncomingMessage, RequestListener } from 'node:http';
import { Agent as SecureAgent, request as secureRequest } from 'node:https';
import type { AddressInfo } from 'node:net';
import { inspect } from 'node:util';
import { headerOf } from './exchange.js';
import type { Header, Incoming, Outgoing } from './exchange.js';

export interface Connection {
  /** What a relative address is resolved against. */
  readonly base: URL;
  /** The host and port that the app really has. They differ at each start, so answers show `localhost` instead. */
  readonly host?: string;
  send(request: Outgoing): Promise<Incoming>;
  close(): Promise<unknown>;
}

interface Forms {
  fetch?(request: Request): Response | PromiseLike<Response>;
  readonly url?: string | URL;
  close?(): unknown;
}

const LOCALHOST = new URL('http://localhost/');
const NOTHING = new Uint8Array();
const CLOSED: Incoming = { status: 0, statusText: 'The connection was closed', headers: [], body: NOTHING };
/** What a server makes of a handler that throws. That one world throws and the other does not is a leak like any other. */
const THREW: Incoming = { status: 500, statusText: 'The handler threw', headers: [], body: NOTHING };

const pairsOf = (raw: readonly string[]): Header[] =>
  raw.flatMap((name, i): Header[] => (i % 2 === 0 ? [[name, raw[i + 1]!]] : []));

function overNetwork(target: URL): Pick<Connection, 'send'> & { end(): void } {
  const secure = target.protocol === 'https:';
  // A connection that someone else had opened would make the intruder's request quicker.
  const agents = [0, 1].map(() => new (secure ? SecureAgent : Agent)({ keepAlive: true }));
  async function send({ method, url, headers, body, unseen }: Outgoing): Promise<Incoming> {
    const agent = agents[unseen ? 1 : 0];
    const request = (secure ? secureRequest : plainRequest)(target, { agent, method, path: url.pathname + url.search });
    request.setHeader('host', url.host);
    for (const [name, value] of headers) request.setHeader(name, value);
    if (body.length > 0) request.setHeader('content-length', body.length);
    const interim: Pick<Incoming, 'status' | 'headers'>[] = [];
    request.on('information', (one) => interim.push({ status: one.statusCode, headers: pairsOf(one.rawHeaders) }));
    const chunks: Buffer[] = [];
    let response: IncomingMessage | undefined;
    try {
      [response] = (await once(request.on('error', () => {}).end(body), 'response')) as [IncomingMessage];
      for await (const chunk of response) chunks.push(chunk as Buffer);
    } catch (error) {
      if (!['ECONNRESET', 'EPIPE'].includes((error as { code?: string }).code ?? '')) throw error;
      if (!response) return CLOSED;
    }
    return {
      status: response.statusCode!,
      statusText: `${response.statusMessage}${response.complete ? '' : ' (cut short)'}`,
      headers: pairsOf([...response.rawHeaders, ...response.rawTrailers]),
      body: Buffer.concat(chunks),
      interim,
    };
  }
  return { send, end: () => agents.forEach((agent) => agent.destroy()) };
}

async function ofServer(server: Server): Promise<Connection> {
  // One that was told to listen on a named host is not listening yet, and would refuse to be told again.
  if (!server.listening) await new Promise((resolve) => process.nextTick(resolve));
  if (!server.listening) await once(server.listen(0, '127.0.0.1'), 'listening');
  const { address, port } = server.address() as AddressInfo;
  const ip = address === '::' || address === '0.0.0.0' ? '127.0.0.1' : address;
  const host = `${ip.includes(':') ? `[${ip}]` : ip}:${port}`;
  const { send: transmit, end } = overNetwork(new URL(`http://${host}`));
  let ignored = 0;
  // Once the response is finished, Node reads the rest itself.
  const watch: RequestListener = (request, response) =>
    void response.prependListener('finish', () => {
      if (Number(request.headers['content-length']) > 0 && !request.readableDidRead) ignored++;
    });
  server.prependListener('request', watch);
  async function send(request: Outgoing): Promise<Incoming> {
    const before = ignored;
    const response = await transmit(request);
    return { ...response, unread: request.body.length > 0 && ignored > before };
  }
  const close = (): Promise<unknown> =>
    new Promise((resolve) => {
      end();
      server.off('request', watch).close(resolve).closeAllConnections();
    });
  return { base: LOCALHOST, host, send, close };
}

async function ofListener(listener: RequestListener): Promise<Connection> {
  let misused = false;
  const connection = await ofServer(
    createServer(async (request, response) => {
      try {
        misused ||= ((await listener(request, response)) as unknown) instanceof Response;
        if (misused) response.destroy();
      } catch {
        if (response.headersSent) response.destroy();
        else response.writeHead(THREW.status, THREW.statusText).end();
      }
    }),
  );
  async function send(request: Outgoing): Promise<Incoming> {
    const response = await connection.send(request);
    if (misused) throw new TypeError('The app is a function that returns a Response. Give it as { fetch: handler }.');
    return response;
  }
  return { ...connection, send };
}

function ofFetch(app: Forms): Connection {
  async function send({ method, url, headers, body }: Outgoing): Promise<Incoming> {
    const request = new Request(url, {
      method,
      headers: headers.map(([name, value]) => [name, value]),
      ...(body.length > 0 && { body }),
    });
    if (headerOf(headers, 'host') === undefined) request.headers.set('host', url.host);
    if (body.length > 0) request.headers.set('content-length', String(body.length));
    // Cloning the request locks this stream, and gives the request another.
    const stream = request.body;
    let response: Response;
    try {
      response = await app.fetch!(request);
    } catch {
      return THREW;
    }
    if (typeof response?.arrayBuffer !== 'function')
      throw new TypeError(`The app's fetch gave ${inspect(response, { depth: 0 })}, and must give a Response.`);
    const { status, statusText } = response;
    const bytes = new Uint8Array(await response.arrayBuffer());
    const unread = stream !== null && !stream.locked && !request.bodyUsed;
    return { status, statusText, headers: [...response.headers], body: bytes, unread };
  }
  return { base: LOCALHOST, send, close: async () => app.close?.() };
}

function ofUrl(app: Forms): Connection {
  const base = new URL(app.url!);
  const { send, end } = overNetwork(base);
  return {
    base,
    host: base.host,
    send(request) {
      if (request.url.origin === base.origin) return send(request);
      throw new TypeError(`The client reaches only the app at ${base.origin}, and not ${request.url.origin}.`);
    },
    close: async () => (end(), app.close?.()),
  };
}

export async function connect(app: unknown): Promise<Connection> {
  if (typeof app === 'function') return ofListener(app as RequestListener);
  if (app instanceof Server) return ofServer(app);
  const forms = (app ?? {}) as Forms;
  if (typeof forms.fetch === 'function') return ofFetch(forms);
  if (/^https?:\/\//.test(String(forms.url))) return ofUrl(forms);
  throw new TypeError(
    `The app is ${inspect(app, { depth: -1 })}. It must be a Node request listener or HTTP server, an object with fetch(request), or { url, close }.`,
  );
}
