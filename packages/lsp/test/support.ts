import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { Client } from '../../../test/support/lsp-client.js';
import { folderWith } from '../../../test/support/process.js';

/** A server for a folder with these files. */
export async function session(files = {}, { capabilities = {}, flags = [] } = {}) {
  const folder = folderWith(files);
  const client = new Client(flags);
  onTestFinished(() => {
    client.process.kill();
    expect(client.received.filter(({ method }) => method === 'window/logMessage')).toEqual([]);
  });
  await client.initialize({ rootUri: pathToFileURL(folder).href, capabilities });
  return { client, folder, uriOf: (name) => pathToFileURL(join(folder, name)).href };
}

/** For `client.diagnostics`: these codes, and no others. */
export const codes =
  (...wanted) =>
  (diagnostics) =>
    diagnostics.map(({ code }) => code).join() === wanted.join();

const offsetOf = (text, { line, character }) =>
  text
    .split(/(?<=\n)/)
    .slice(0, line)
    .join('').length + character;

export const textIn = (text, { start, end }) => text.slice(offsetOf(text, start), offsetOf(text, end));

export const applied = (text, edits) =>
  edits
    .map(({ range, newText }) => [offsetOf(text, range.start), offsetOf(text, range.end), newText])
    .sort(([a], [b]) => b - a)
    .reduce((all, [start, end, own]) => all.slice(0, start) + own + all.slice(end), text);

/** The parameters of a request at the start of the last occurrence of a word. */
export function at(uri, text, word) {
  const lines = text.slice(0, text.lastIndexOf(word)).split('\n');
  return { textDocument: { uri }, position: { line: lines.length - 1, character: lines.at(-1).length } };
}
