import { performance } from 'node:perf_hooks';
import { brotliDecompressSync, unzipSync } from 'node:zlib';
import { didYouMean } from '@efa/core/internal';
import { CookieJar } from 'tough-cookie';
import { refuse } from '../error.js';
import type { World } from '../harness.js';
import { quote } from '../text.js';
import { connect } from './app.js';
import type { Connection } from './app.js';
import { SEND, headerOf } from './exchange.js';
import type { Exchange, Header, HttpSystem, Incoming, Outgoing, Sent, Variant } from './exchange.js';

/** Like `fetch`, but an address may be a path. It keeps cookies, follows no redirect, and reaches only the app. */
export interface Client {
  fetch(address: string | URL | Request, init?: RequestInit): Promise<Response>;
}

/** For each input, what the intruder does. It may fetch several times, and read the responses. */
export type Requests = Readonly<Record<string, (client: Client) => unknown>>;

const WITHOUT_BODY = [204, 205, 304];

/** A request function need not catch it: that the app hung up is an answer too. */
class HungUp extends TypeError {}

async function outgoing(base: URL, ...[address, init]: Parameters<Client['fetch']>): Promise<Outgoing> {
  // `fetch` would send "[object Object]", and the app would refuse it in every world alike.
  if (init?.body?.constructor === Object || Array.isArray(init?.body))
    throw new TypeError('The body is a plain object. Pass it through JSON.stringify or URLSearchParams.');
  const request = new Request(address instanceof Request ? address : new URL(address, base), init);
  const body = request.body ? new Uint8Array(await request.arrayBuffer()) : new Uint8Array();
  return { method: request.method, url: new URL(request.url), headers: [...request.headers], body };
}

function decompressed({ headers, body }: Incoming): Uint8Array {
  const encoding = headerOf(headers, 'content-encoding')?.toLowerCase() ?? '';
  try {
    return encoding === 'br' ? brotliDecompressSync(body) : /gzip|deflate/.test(encoding) ? unzipSync(body) : body;
  } catch {
    return body;
  }
}

function bodyText(body: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(body);
  } catch {
    return `(not UTF-8) ${Buffer.from(body).toString('latin1')}`;
  }
}

/** The whole response, much as it was sent. */
function textOf(
  { status, statusText, headers, interim = [] }: Incoming,
  body: Uint8Array,
  host: string | undefined,
): string {
  const head = [`HTTP ${status} ${statusText}`.trimEnd(), ...headers.map(([name, value]) => `${name}: ${value}`)];
  for (const one of interim) head.push(...one.headers.map(([name, value]) => `(${one.status}) ${name}: ${value}`));
  const text = `${head.join('\n')}\n\n${bodyText(body)}`;
  const port = /:(\d+)$/.exec(host ?? '')?.[1];
  if (!port) return text;
  return text.replace(new RegExp(`(?<=localhost|\\d\\.\\d+|\\]|%5D)(:|%3A)${port}(?!\\d)`, 'gi'), '');
}

/** The app may name the domain that it has in production. Its cookies are kept all the same, or no session would ever begin. */
function keepCookies({ headers }: Incoming, url: URL, jar: CookieJar): void {
  for (const [name, value] of headers)
    if (name.toLowerCase() === 'set-cookie')
      jar.setCookieSync(value.replace(/;\s*domain=[^;]*/gi, ''), url.href, { ignoreError: true });
}

function withCookies(request: Outgoing, jar: CookieJar): Outgoing {
  const cookies = [headerOf(request.headers, 'cookie'), jar.getCookieStringSync(request.url.href)].filter(Boolean);
  if (cookies.length === 0) return request;
  const cookie: Header = ['cookie', cookies.join('; ')];
  return { ...request, headers: [...request.headers.filter(([name]) => name !== 'cookie'), cookie] };
}

/** Runs one request function, and keeps all that comes back, in the order in which it was asked for. */
async function perform(
  app: Connection,
  jar: CookieJar,
  act: Requests[string],
  { unseen, variant }: { unseen: boolean; variant?: Variant | undefined },
): Promise<Sent> {
  const made: Promise<{ exchange: Exchange; text: string; response: Incoming; body: Uint8Array }>[] = [];
  async function exchange(index: number, ...args: Parameters<Client['fetch']>): (typeof made)[number] {
    const written = await outgoing(app.base, ...args);
    const request = variant?.request === index ? variant.change(written) : written;
    const complete = { ...withCookies(request, jar), unseen };
    const began = performance.now();
    const response = await app.send(complete);
    const milliseconds = performance.now() - began;
    keepCookies(response, request.url, jar);
    const body = decompressed(response);
    const text = textOf(response, body, app.host);
    const { status, headers, unread } = response;
    const location = headerOf(headers, 'location');
    return { exchange: { request, status, location, unread, milliseconds }, text, response, body };
  }
  function fetch(...args: Parameters<Client['fetch']>): Promise<Response> {
    const pending = exchange(made.length, ...args);
    made.push(pending);
    const given = pending.then(({ response: { status, statusText, headers }, body }) => {
      if (status === 0) throw new HungUp('The app closed the connection.');
      const init = { status, statusText, headers: headers.map(([name, value]): [string, string] => [name, value]) };
      return new Response(WITHOUT_BODY.includes(status) ? null : body, init);
    });
    // A function that forgets to await it must not bring the process down. The failure is reported below.
    given.catch(() => {});
    return given;
  }

  let thrown: Sent['thrown'];
  try {
    await act({ fetch });
  } catch (cause) {
    if (!(cause instanceof HungUp)) thrown = { cause };
  }
  const done = [];
  for (const pending of made) done.push(await pending);
  const answer = done.map(({ text }) => text).join('\n\n');
  return { answer, exchanges: done.map((one) => one.exchange), ...(thrown && { thrown }) };
}

/**
 * Makes a world of a web app. `start` gives a fresh one: a Node request listener or server, an object with `fetch(request)`, or
 * `{ url, close }`. The intruder sees each response whole, with its status, headers and body.
 *
 * @example
 * const member = http(() => createApp([account]), { signIn: (client) => client.fetch('/login', { method: 'POST', body }) });
 */
export function http(start: () => object | PromiseLike<object>, requests: Requests): World {
  if (typeof start !== 'function') refuse('http takes a function that starts a fresh app, and then the requests.');
  const names = Object.keys(requests ?? {});
  if (names.length === 0 || names.some((name) => typeof requests[name] !== 'function'))
    refuse('The requests of http must be functions by name, as in { home: (client) => client.fetch("/") }.');
  // An Express app is a function too, and calling it as one would fail obscurely.
  if ('listen' in start) refuse('http takes a function that starts a fresh app, as in () => createApp(), not the app.');

  return async (): Promise<HttpSystem> => {
    const app = await connect(await start());
    const [own, others] = [new CookieJar(), new CookieJar()];
    const send: HttpSystem[typeof SEND] = (input, { unseen, variant }) => {
      if (!names.includes(input)) refuse(`There is no request named ${quote(input)}.${didYouMean(input, names)}`);
      return perform(app, unseen ? others : own, requests[input]!, { unseen, variant });
    };
    return {
      [SEND]: send,
      async step(input) {
        const { answer, thrown } = await send(input, { unseen: false });
        if (thrown) throw thrown.cause;
        return answer;
      },
      close: app.close,
    };
  };
}
