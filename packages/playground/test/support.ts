import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { CHROMIUM } from '../../../test/support/browser.js';
import { buildSite, serve } from '../scripts/site.js';

export const linkTo = (text) => `#model=${deflateSync(text).toString('base64url')}`;

/** Builds the site for a suite, and serves it below a folder, as GitHub Pages does. */
export function useSite() {
  const site = {};
  let [parent, server, browser] = [];
  beforeAll(async () => {
    parent = mkdtempSync(join(tmpdir(), 'efa-site-'));
    site.folder = join(parent, 'efa');
    await buildSite(site.folder);
    [server, browser] = await Promise.all([serve(parent, { port: 0 }), chromium.launch(CHROMIUM)]);
    site.url = `${server.url}efa/`;
  });
  afterAll(async () => {
    await Promise.all([browser?.close(), server?.close()]);
    rmSync(parent, { recursive: true, force: true });
  });

  /** A new visitor. The test fails if the page throws, or asks for anything outside the site. */
  site.visit = async (path = '', { blocked, ...options } = {}) => {
    const context = await browser.newContext({ viewport: { width: 1300, height: 900 }, ...options });
    context.setDefaultTimeout(120_000);
    const [requests, errors] = [[], []];
    context.on('request', (request) => requests.push(request.url()));
    context.on('weberror', (error) => errors.push(error.error()));
    if (blocked) await context.route(blocked, (route) => route.abort());
    onTestFinished(async () => {
      await context.close();
      expect([errors, requests.filter((url) => !url.startsWith(site.url))]).toEqual([[], []]);
    });
    const page = await context.newPage();
    await page.goto(site.url + path);
    return { page, requests, ...controlsOf(page) };
  };
  return site;
}

const controlsOf = (page) => ({
  /** The status line, once the work has come to that state. */
  status: (state = 'done') => page.locator(`#results[data-state=${state}] #status`).textContent(),
  texts: (selector) => page.locator(selector).allTextContents(),
  click: (name) => page.getByRole('button', { name, exact: true }).first().click(),
  editorText: async () => (await page.locator('.cm-line').allTextContents()).join('\n'),
  async write(text) {
    await page.getByRole('textbox').press('ControlOrMeta+a');
    await page.keyboard.insertText(text);
  },
});
