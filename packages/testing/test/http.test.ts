import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { folderWith } from '../../../test/support/process.js';
import { loadModel } from '../../core/dist/index.js';
import { check } from '../../opacity/dist/index.js';
import { assertIndistinguishable, http, learn, reproduce } from '../dist/index.js';
import { verdictsOf } from './machines.js';

const home = { home: (client) => client.fetch('/') };
const QUICK = { repeat: 4, walks: 1, depth: 1, log() {} };

/** `app(isMember)` gives a fresh app. The outcome is the error, if there is one. */
const worldsOf = (app, requests = home) => ({
  member: http(() => app(true), requests),
  stranger: http(() => app(false), requests),
});
const compare = (app, requests = home, options = {}) =>
  assertIndistinguishable({
    worlds: worldsOf(app, requests),
    inputs: Object.keys(requests),
    timing: false,
    budget: 0.01,
    ...QUICK,
    ...options,
  }).catch((error) => error);

async function listening(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
}

describe('each form of app', () => {
  const listener = (request, response) =>
    response
      .writeHead(302, { location: `http://${request.headers.host}/next`, 'set-cookie': 'a=1' })
      .end(request.headers.cookie);
  const fetch = ({ url, headers }) =>
    new Response(headers.get('cookie'), {
      status: 302,
      headers: { location: new URL('/next', url).href, 'set-cookie': 'a=1' },
    });
  test.each([
    ['a listener', () => listener],
    ['a server', () => createServer(listener)],
    ['a server that listens', () => createServer(listener).listen(0, '127.0.0.1')],
    ['a fetch', async () => ({ fetch })],
    ['a URL', () => listening(listener)],
  ])('%s keeps cookies, follows no redirect and shows no port', async (_, start) => {
    const system = await http(start, home)();
    onTestFinished(system.close);
    expect(await system.step('home')).toMatch(
      /^HTTP 302.*\nlocation: http:\/\/(localhost|127\.0\.0\.1)\/next\nset-cookie: a=1\n[^]*\n$/,
    );
    expect(await system.step('home')).toMatch(/\n\na=1$/);
  });
});

test.each([
  ['a header', (is, response) => response.setHeader('x-left', is ? 2 : 3).end(), /header x-left\n +member: +2/],
  [
    'a cookie',
    (is, response) => response.setHeader('set-cookie', is ? ['a=1', 'b=2'] : 'a=1').end(),
    /set-cookie b\n.*\n.*absent/,
  ],
  [
    'the order of headers',
    (is, response) => response.writeHead(200, is ? { a: 1, b: 1 } : { b: 1, a: 1 }).end(),
    /order of the headers/,
  ],
  ['the reason', (is, response) => response.writeHead(401, is ? 'No' : 'Who').end(), /status\n.*401 No/],
  ['a JSON field', (is, response) => response.end(JSON.stringify({ a: [{ b: +is }] })), /body\.a\[0\]\.b\n/],
  ['the order of JSON', (is, response) => response.end(is ? '{"a":1,"b":1}' : '{"b":1,"a":1}'), /body as text/],
  ['bytes', (is, response) => response.end(Buffer.from([is ? 0xfe : 0xff])), /not UTF-8/],
  [
    'compressed text',
    (is, response) => response.setHeader('content-encoding', 'gzip').end(gzipSync(is ? 'in' : 'ex')),
    /member: +in\n/,
  ],
  [
    'early hints',
    (is, response) => (is && response.writeEarlyHints({ link: '</a>; rel=preload' }), response.end()),
    /header \(103\) link/,
  ],
  ['hanging up', (is, response) => (is ? response.destroy() : response.end()), /connection was closed/],
  ['throwing', (is, response) => (is ? JSON.parse('') : response.end()), /500 The handler threw/],
])('the intruder sees %s', async (_, respond, message) => {
  expect(await compare((is) => (__, response) => respond(is, response))).toMatchObject({
    code: 'differs',
    inputs: ['home'],
    message: expect.stringMatching(message),
  });
});

test('a request function that can read only one world shows a difference, and one that can read neither an error', async () => {
  const requests = { read: async (client) => (await client.fetch('/')).json() };
  expect((await compare((is) => (_, response) => response.end(is ? '{}' : 'no'), requests)).code).toBe('differs');
  expect(await compare(() => (_, response) => response.end('no'), requests)).toMatchObject({
    code: 'system',
    cause: expect.any(SyntaxError),
  });
});

test("an unseen input has a client of its own, so its cookies are not the intruder's", async () => {
  const app = (is) => ({
    fetch: ({ url, headers }) =>
      new Response(headers.get('cookie'), { headers: url.endsWith('in') ? { 'set-cookie': `user=${is}` } : {} }),
  });
  const requests = { ...home, signIn: (client) => client.fetch('/in') };
  expect(await compare(app, requests, { unseen: 'signIn' })).toMatchObject({ warnings: [] });
  const { yaml } = await learn({
    worlds: worldsOf(app, requests),
    inputs: ['home', 'signIn'],
    unseen: 'signIn',
    ...QUICK,
  });
  expect(await verdictsOf(yaml)).toEqual(['opaque', 'opaque']);
});

test('a cookie for the domain in production is kept', async () => {
  const app = (is) => (request, response) =>
    response.setHeader('set-cookie', 'a=1; Domain=example.invalid; Secure').end(`${is && 'cookie' in request.headers}`);
  expect((await compare(app)).inputs).toEqual(['home', 'home']);
});

test("an unseen input leaves no open connection for the intruder's", async () => {
  const app = () => (request, response) => response.end(`${(request.socket.uses = (request.socket.uses ?? 0) + 1)}`);
  const worlds = { active: http(app, { ...home, other: home.home }), idle: http(app, { ...home, other() {} }) };
  expect(await compare(app, home, { worlds, inputs: ['home', 'other'], unseen: 'other' })).toMatchObject({
    warnings: [],
  });
});

test('the curl commands send the same requests', async () => {
  const seen = [];
  const app = (is) => {
    let tries = 0;
    return async (request, response) => {
      seen.push([request.method, request.url, request.headers['x-a'], request.headers.cookie, await text(request)]);
      response.setHeader('set-cookie', 'a=1').end(`${is && ++tries > 2}`);
    };
  };
  const requests = {
    put: (client) =>
      client.fetch('/a?b[0]=$HOME', { method: 'PUT', headers: { 'x-a': "it's" }, body: '@é\n`id` ##[x]' }),
  };
  const { message } = await compare(app, requests);
  const expected = seen.splice(0).slice(-3);
  const { url, close } = await listening(app(true));
  onTestFinished(close);
  const script = message
    .split('\n')
    .filter((line) => line.includes('curl '))
    .join('\n');
  await promisify(execFile)('bash', ['-c', script], { cwd: folderWith(), env: { PATH: process.env.PATH, URL: url } });
  expect(seen).toEqual(expected);
});

describe('requests that do not reach the app', () => {
  const routes = (statuses) => () => ({
    fetch: ({ url }) => new Response(statuses.body, { status: statuses[new URL(url).pathname] ?? 404 }),
  });
  const post = (client) => client.fetch('/login', { method: 'POST' });
  const both = async (client) => [await client.fetch('/'), await post(client)];

  test.each([
    [{ '/': 200 }, { ...home, post }, /post \(POST \/login\) only ever got 404.*refused: \{ post: 404 \}/],
    [{ '/': 200, '/login': 405 }, { both }, /both \(POST \/login\) only ever got 405/],
    [{ '/': 200 }, { ...home, idle() {} }, /idle made no request/],
  ])('are vacuous (%#), unless that is meant', async (statuses, requests, message) => {
    const error = await compare(routes(statuses), requests);
    expect(error).toMatchObject({ code: 'vacuous', message: expect.stringMatching(message) });
    expect(await compare(routes(statuses), requests, { refused: error.inputs })).toMatchObject({ warnings: [] });
    const learning = learn({ worlds: worldsOf(routes(statuses), requests), inputs: Object.keys(requests), ...QUICK });
    await expect(learning).rejects.toMatchObject({ code: 'vacuous' });
  });

  test('are vacuous after a rename, even where the advice for the old refusal was followed', async () => {
    const { warnings } = await compare(routes({ '/login': 401 }), { post });
    expect(warnings).toEqual([expect.stringContaining('add refused: { post: 401 }.')]);
    const options = { refused: { post: 401 } };
    expect((await compare(routes({ '/login': 401 }), { post }, options)).warnings).toEqual([]);
    expect((await compare(routes({}), { post }, options)).code).toBe('vacuous');
  });

  test('are vacuous behind a limit that all systems share', async () => {
    let tries = 0;
    const app = () => ({ fetch: () => new Response('', { status: ++tries > 4 ? 429 : 200 }) });
    expect(await compare(app)).toMatchObject({ code: 'vacuous', message: expect.stringContaining('its own limiter') });
  });

  test('draw a warning where the systems share a lock-out', async () => {
    let tries = 0;
    const app = () => ({ fetch: () => new Response('', { status: ++tries > 2 ? 423 : 401 }) });
    const { warnings } = await compare(app, home, { walks: 10 });
    expect(warnings).toEqual([expect.stringMatching(/got 401 from an early system, and only 423.*share state/)]);
  });

  const refusing = () => new Response('', { status: 401 });
  test.each([
    ['a listener that ignores it', () => (_, response) => response.writeHead(401).end(), 1],
    [
      'a listener that reads it',
      () => (request, response) => text(request).then(() => response.writeHead(401).end()),
      0,
    ],
    ['a fetch that ignores it', () => ({ fetch: refusing }), 1],
    ['a fetch that reads it', () => ({ fetch: (request) => request.text().then(refusing) }), 0],
    ['a fetch that reads a clone', () => ({ fetch: (request) => request.clone().text().then(refusing) }), 0],
  ])('a body that is sent to %s', async (_, app, warned) => {
    const requests = { post: (client) => client.fetch('/login', { method: 'POST', body: '{}' }) };
    expect((await compare(app, requests, { refused: { post: 401 } })).warnings).toEqual(
      Array(warned).fill(expect.stringContaining('never read the body of post (POST /login)')),
    );
  });

  test('draw a warning where no input fetches the page after a redirect', async () => {
    const app = () => ({
      fetch: ({ method, url }) => (method === 'GET' ? new Response('') : Response.redirect(new URL('/', url))),
    });
    expect((await compare(app, { post })).warnings).toEqual([expect.stringContaining('post always redirects to "/"')]);
    expect((await compare(app, { ...home, post })).warnings).toEqual([]);
  });

  test('draw a warning where the refusal comes before the last response, or to someone else', async () => {
    const app = routes({ '/': 200, '/login': 403, body: 'invalid csrf token' });
    const submit = async (client) => [await post(client), await client.fetch('/')];
    expect((await compare(app, { submit })).warnings).toEqual([expect.stringContaining('for its CSRF token')]);
    const { warnings } = await compare(routes({ '/': 200, '/login': 401 }), { ...home, post }, { unseen: 'post' });
    expect(warnings).toEqual([expect.stringMatching(/only ever got 401.*refused: \{ post: 401 \}/)]);
  });

  test('are vacuous behind a rate limit too', async () => {
    const app = (_, tries = 0) => ({ fetch: () => new Response('', { status: ++tries > 2 ? 429 : 404 }) });
    expect((await compare(app)).code).toBe('vacuous');
  });

  test.each([
    [{ '/': 403, '/login': 403 }, [/Every input got the same refusal, 403/]],
    [{ '/': 200, '/login': 403, body: 'invalid csrf token' }, [/post was always refused for its CSRF token/]],
    [{ '/': 200, '/login': 500 }, [/post always made the app fail/]],
    [{ '/': 200, '/login': 415 }, [/post \(POST \/login\) only ever got 415, so the request itself may be wrong/]],
    [{ '/': 200, '/login': 308 }, [/only ever got 308/]],
    [{ '/': 200, '/login': 403 }, [/only ever got 403, so it may be stopped/]],
    [{ '/': 200, '/login': 401 }, []],
  ])('%j draws %s', async (statuses, warnings) => {
    expect((await compare(routes(statuses), { ...home, post })).warnings).toEqual(
      warnings.map((one) => expect.stringMatching(one)),
    );
  });
});

test.each([
  ['user.email in another case', { body: '{"user":{"email":"a@b"}}' }, '', '{"user":{"email":"A@B"}}'],
  ['pin as a string', { body: '{"pin":5}' }, '', '{"pin":"5"}'],
  ['pin missing', { body: new URLSearchParams('a=1&pin=5') }, '', 'a=1'],
  ['q empty', {}, '?q=a', '?q='],
  ['q as a list', {}, '?q=a', '?q=a&q=a'],
])('the variant %s is sent', async (name, init, query, odd) => {
  const app = (is) => ({
    fetch: async (request) => new Response(`${is && new URL(request.url).search + (await request.text()) === odd}`),
  });
  const requests = { ask: (client) => client.fetch(`/${query}`, { method: 'POST', ...init }) };
  expect((await compare(app, requests)).summary).toContain('Odd values were not tried');
  expect((await compare(app, requests, { variants: true })).inputs).toEqual([`ask (${name})`]);
});

test.each([
  [() => 5, home, /It must be a Node request listener/],
  [() => () => new Response(''), home, /Give it as \{ fetch: handler \}/],
  [() => ({ fetch: () => 'text' }), home, /must give a Response/],
  [
    () => ({ fetch: () => new Response('') }),
    { home: (client) => client.fetch('/', { method: 'POST', body: {} }) },
    /JSON.stringify/,
  ],
  [() => ({ fetch: () => new Response('') }), { hone: home.home }, /no request named "home".*"hone"/],
  [
    () => listening((_, response) => response.end()),
    { home: (client) => client.fetch('http://example.invalid/') },
    /reaches only the app/,
  ],
])('a mistake is named (%#)', async (app, requests, message) => {
  expect((await compare(app, requests, { inputs: ['home'] })).message).toMatch(message);
});

describe('learn', () => {
  const app = (leaks) => (is) => {
    const salt = randomBytes(16).toString('hex');
    return (_, response) =>
      response
        .setHeader(
          'set-cookie',
          `id=${randomBytes(12).toString('hex')}; Expires=${new Date(Date.now() + 3_600_000).toUTCString()}`,
        )
        .end(`salt: ${is || !leaks ? salt : randomBytes(16).toString('hex')}`);
  };

  test('names tokens and dates, so that a model is finite and the same each time', async () => {
    const options = { worlds: worldsOf(app(false)), inputs: ['home'], ...QUICK };
    const { yaml } = await learn(options);
    expect(yaml).toMatch(/id=token#new\(24\); Expires=http-time\(now\+1h\).*salt: token#same\(32\)/);
    expect(await verdictsOf(yaml)).toEqual(['opaque', 'opaque']);
    expect((await learn(options)).yaml).toBe(yaml);
  });

  test('sees that a salt stays the same, and the leak replays', async () => {
    const worlds = worldsOf(app(true));
    const [{ witness }] = await check(loadModel((await learn({ worlds, inputs: ['home'], ...QUICK })).yaml).model);
    const { reproduced, text: table } = await reproduce({ worlds, witness });
    expect([reproduced, table]).toEqual([true, expect.stringMatching(/salt: token#same.*salt: token#new.*differs/)]);
  });
});
