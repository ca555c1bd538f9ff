import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { CHROMIUM } from '../../../test/support/browser.js';
import { AWKWARD, AWKWARD_MODEL } from '../../../test/support/models.js';
import { ROOT, efa, folderWith } from '../../../test/support/process.js';

const example = (name) => readFileSync(join(ROOT, `examples/${name}.efa.yaml`), 'utf8').replace('expect: leak', '');
const LONG = 'a_name_that_has_thirty_letters';
const MODELS = {
  'a.efa.yaml': example('login/leaking'),
  'b.efa.json': AWKWARD_MODEL,
  'c.efa.yaml': `events: { ${LONG}: { b: 0..1, note: string } }
variables: { key: 0..15, rest: 0..15 }
initially: rest == key
initial: ${LONG}
transitions:
  - from: ${LONG}
    to: ${LONG}
    event: ${LONG}
    guard: b == rest % 2 and note == "<img src=x>"
    update: { rest: rest / 2 }
checks: { property: anonymity, secretValue: key, k: 3 }`,
  'd.efa.yaml': example('login/mended'),
};

describe.skipIf(!CHROMIUM)('the HTML report', () => {
  let browser;
  let html;
  beforeAll(async () => {
    browser = await chromium.launch(CHROMIUM);
  }, 60_000);
  afterAll(() => browser?.close());

  async function open(text = (html ??= efa(folderWith(MODELS), 'check', '--format', 'html').stdout), options = {}) {
    const url = pathToFileURL(join(folderWith({ 'report.html': text }), 'report.html')).href;
    const page = await browser.newPage({ viewport: { width: 1100, height: 900 }, ...options });
    const [requests, errors] = [[], []];
    page.on('request', (request) => request.url() === url || requests.push(request.url()));
    page.on('pageerror', (error) => errors.push(error)).on('console', (message) => errors.push(message.text()));
    await page.goto(url);
    const textsOf = (index) => (selector) => page.locator(`#check-${index}`).locator(selector).allTextContents();
    return { page, textsOf, requests, errors };
  }

  test('plots a figure against the number of units, below and then above its limit', async () => {
    const files = { 'a.efa.yaml': example('randomised-response/leaking').replace('ratio: 3', 'ratio: 10') };
    const { page, errors } = await open(efa(folderWith(files), 'check', '--format', 'html').stdout);
    const points = page.locator('.plot circle');
    expect(await points.allTextContents()).toEqual(['0: 1', '1: 3', '2: 9', '3: 27', '4: 81', '5: 243']);
    const middleOf = ({ y, height }) => y + height / 2;
    const limit = middleOf(await page.locator('.plot .limit').boundingBox());
    const heights = await Promise.all((await points.all()).map(async (own) => middleOf(await own.boundingBox())));
    expect(heights.map((y) => y < limit)).toEqual([false, false, false, true, true, true]);
    expect(await page.locator('.plot .curve').evaluate((line) => getComputedStyle(line).fill)).toBe('none');
    expect(errors).toEqual([]);
  });

  test('leads with the difference, opens where it leaks, and steps back', async () => {
    const { page, textsOf } = await open();
    const [leak, texts] = [page.locator('#check-0'), textsOf(0)];
    expect(await texts('.place + .lead')).toEqual([
      expect.stringMatching(/reject\(status: 401\).*status would be 404/),
    ]);
    expect((await texts('.lead + .difference .parts td')).join()).toMatch(
      /reject\(status: 401\).*reject\(status: 404\)/,
    );
    expect(await texts('[aria-current] .cover .exposed')).toEqual(['shows reject(status: 404) instead']);
    expect([await texts('.estimate span.chip'), await texts('.estimate del')]).toEqual([
      ['idle'],
      ['asked', 'member', 'stranger'],
    ]);
    expect([await texts('.estimate .exposed'), await page.locator('.safe').count()]).toEqual([
      ['No cover run is left.'],
      0,
    ]);
    expect(await leak.getByRole('button', { name: 'Next' }).isDisabled()).toBe(true);
    await leak.getByRole('button', { name: 'Back' }).click();
    expect([await texts('svg .current text'), await texts('svg .out text')]).toEqual([['member'], ['idle']]);
    expect(await texts('[aria-current] .state')).toEqual(['→ member secret', '→ stranger']);
    await page.keyboard.press('ArrowLeft');
    expect([await texts('.estimate span.chip'), await texts('.estimate .cover')]).toEqual([
      ['asked', 'member', 'stranger'],
      ['stranger'],
    ]);
  });

  test('draws variables as lanes, with the candidates shrinking', async () => {
    const { page, textsOf } = await open();
    const leak = page.locator('#check-2');
    expect([await leak.locator('svg').count(), await leak.locator('.moment').count()]).toEqual([0, 4]);
    const bars = await leak.locator('progress').evaluateAll((all) => all.map(({ value }) => value));
    expect(bars).toEqual([100, 50, 25, 12.5]);
    expect(await textsOf(2)('.candidates .later')).toEqual([]);
    await leak.locator('.moment').nth(1).click();
    expect((await textsOf(2)('.candidates .later span')).map((text) => text.split(':')[0])).toEqual([
      '4 of 16',
      '2 of 16',
    ]);
  });

  test('shows the secret run of a pass beside its cover', async () => {
    const texts = (await open()).textsOf(3);
    expect((await texts('.difference td')).join()).toMatch(/member.*stranger/);
    expect([(await texts('.lane.real')).join(), (await texts('.lane.cover')).join(), await texts('.parts')]).toEqual([
      expect.stringContaining('member secret'),
      expect.stringContaining('stranger'),
      [],
    ]);
  });

  test('keeps text as text, and asks for nothing', async () => {
    const { page, textsOf, requests, errors } = await open();
    expect(await page.locator('#check-1 h2').textContent()).toContain(AWKWARD.match(/<img.*?>/)[0]);
    expect((await textsOf(2)('.seen code'))[0]).toContain('<img src=x>');
    expect([await page.locator('img').count(), await page.locator('script').count(), requests, errors]).toEqual([
      0,
      1,
      [],
      [],
    ]);
  });

  test('fits a phone, and is dark down to its diagrams', async () => {
    const { page } = await open(undefined, { viewport: { width: 360, height: 700 }, colorScheme: 'dark' });
    expect(await page.locator('html').evaluate((root) => root.scrollWidth)).toBe(360);
    const lightness = (selector, property) =>
      page
        .locator(selector)
        .first()
        .evaluate((element, name) => Number(getComputedStyle(element)[name].match(/\d+/g)[1]), property);
    const backs = [
      lightness('body', 'backgroundColor'),
      lightness('svg polygon', 'fill'),
      lightness('svg .n0 path', 'fill'),
    ];
    expect(Math.max(...(await Promise.all(backs)))).toBeLessThan(60);
    expect(Math.min(await lightness('body', 'color'), await lightness('svg text', 'fill'))).toBeGreaterThan(200);
  });

  test('opens a report of the first release at its leak', async () => {
    const { page, errors } = await open(efa(ROOT, 'report', 'test/saved/1/report.json', '--format', 'html').stdout);
    const players = await page.locator('.player').count();
    expect(players).toBeGreaterThan(0);
    expect([await page.locator('[aria-current]').count(), await page.locator('.safe').count(), errors]).toEqual([
      players,
      0,
      [],
    ]);
  });
});
