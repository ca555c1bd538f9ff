import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { CHROMIUM } from '../../../test/support/browser.js';
import { ROOT, efa, folderWith } from '../../../test/support/process.js';
import { LONG } from '../../../test/support/rounds.js';
import { readExamples } from '../scripts/examples.js';
import { linkTo, useSite } from './support.js';

const [LEAK, OPAQUE] = ['1 check: 1 leak.', '1 check: 1 opaque.'];

const door = (secret, cover) => `events: { knock: { times: int, a: string, b: string } }
initial: [home, away]
transitions:
  - { from: home, to: inside, event: knock, guard: ${secret} }
  - { from: away, to: outside, event: knock, guard: ${cover} }
checks: { property: current-state, secret: inside }
`;
const NEEDS_Z3 = door('a + b == b + a and a != b and len(a) > 0 and len(b) > 0', 'a == b');

/** Its second check leaks only if the Collatz sequence has a further cycle, which nobody knows. */
const ENDLESS = `events: { pick: { x: int }, step: {}, again: {} }
variables: { n: int, first: int }
initial: start
transitions:
  - { from: start, to: run, event: pick, guard: x > 4, update: { n: x, first: x } }
  - { from: [run, on], to: on, event: step, update: { n: if n % 2 == 0 then n / 2 else 3 * n + 1 } }
  - { from: on, to: cycle, event: again, guard: n == first }
checks:
  - { name: quick, property: current-state, secret: run }
  - { name: endless, property: current-state, secret: cycle }
`;

describe.skipIf(!CHROMIUM)('the playground', () => {
  const site = useSite();

  test('shows a first verdict and its lanes from under 1 MB, without Z3 or Graphviz', async () => {
    const graphviz = /\/viz-/;
    const { status, texts, requests } = await site.visit('', { blocked: graphviz });
    expect(await status()).toBe(LEAK);
    expect(await texts('.lanes [aria-current] .cover .exposed')).toEqual(['shows reject(status: 404) instead']);
    const files = new Set(requests.filter((url) => !graphviz.test(url)).map((url) => url.slice(site.url.length)));
    const sizes = [...files].map((file) => gzipSync(readFileSync(join(site.folder, file || 'index.html'))).length);
    const bytes = sizes.reduce((a, b) => a + b);
    if (LONG) console.log(`The first verdict needs ${bytes} bytes, compressed with gzip.`);
    expect(bytes).toBeLessThan(1_000_000);
    expect([...files].filter((file) => file.includes('z3'))).toEqual([]);
  });

  test('applies a repair that the command accepts, and undoes it', async () => {
    const { page, status, click, editorText } = await site.visit();
    await page.locator('.player svg').waitFor();
    const before = await editorText();
    await click('Find a repair');
    await click('Apply');
    expect(await status()).toBe(OPAQUE);
    expect(efa(folderWith({ 'a.efa.yaml': await editorText() }), 'check').stdout).toContain(OPAQUE);
    await page.getByRole('textbox').press('ControlOrMeta+z');
    expect([await editorText(), await status()]).toEqual([before, LEAK]);
  });

  test('underlines a typo inside a guard, takes the old verdict away, and completes the name', async () => {
    const { page, status, texts, write, editorText } = await site.visit(linkTo(door('times > 3', 'times > 2')));
    expect(await status()).toBe(OPAQUE);
    await write(door('times > 3', '2 < ti'));
    expect(await page.locator('.cm-lintRange-error').textContent()).toBe('ti');
    expect([await status(), await texts('#verdicts section')]).toEqual([expect.stringContaining('errors'), []]);
    await page.locator('.cm-lintRange-error').click();
    for (const key of ['End', 'ArrowLeft', 'ArrowLeft', 'm']) await page.keyboard.press(key);
    await page.getByRole('option', { name: /^times/ }).click();
    expect([await editorText(), await status()]).toEqual([door('times > 3', '2 < times'), OPAQUE]);
  });

  test('a link carries the model, whose markup stays text', async () => {
    const markup = '<img src=x onerror=alert(1)></svg>é😀';
    const text = door(`'a == "${markup}"'`, 'a == ""')
      .replace('{ property', `{ name: '${markup}', property`)
      .replaceAll('inside', `'<img src=y>'`);
    const sender = await site.visit('', { permissions: ['clipboard-read', 'clipboard-write'] });
    await sender.status();
    await sender.write(text);
    await sender.click('Copy link');
    await sender.page.getByText('Copied').waitFor();
    const link = await sender.page.evaluate(() => navigator.clipboard.readText());
    const { page, status, texts, editorText } = await site.visit(link.slice(site.url.length));
    expect([await status(), await editorText()]).toEqual([LEAK, text]);
    await page.locator('.player svg').waitFor();
    expect(await texts('section h2')).toEqual([expect.stringContaining(markup)]);
    expect(await page.locator('#results img').count()).toBe(0);
  });

  test('a bad link says why, and shows no verdict', async () => {
    const { page, status, texts, editorText } = await site.visit();
    for (const [fragment, words] of [
      [linkTo(door('true', 'true')).slice(0, -3), 'damaged'],
      [linkTo(' '.repeat(2 ** 21)), 'at most 1 MiB'],
      ['#example=constructor', 'no example called "constructor"'],
      ['#top', 'names no model'],
    ]) {
      await page.goto(site.url + fragment);
      await page.locator('#notice', { hasText: words }).waitFor();
      expect([await status('stopped'), await editorText()]).toEqual(['There is no model to check.', '']);
      await expect.poll(() => texts('#verdicts section'), { timeout: 60_000 }).toEqual([]);
    }
  });

  test('stops a long check, keeps the verdicts so far, and checks the next model', async () => {
    const { page, status, texts, click, write } = await site.visit(linkTo(ENDLESS));
    await page.locator('section', { hasText: 'quick' }).waitFor();
    await click('Stop');
    expect(await status('stopped')).toBe('Stopped before the end.');
    expect(await texts('section h2 .badge')).toEqual(['leak']);
    await write(door('true', 'true'));
    expect(await status()).toBe(OPAQUE);
  });

  test('shows the odds with their plot', async () => {
    // Two answers of which each is true three times in four: two alike are (3/4)² / (1/4)² = 9 times likelier under one truth.
    const { page, status, texts } = await site.visit(
      linkTo(`events: { say: { word: bool } }
variables: { fact: bool }
initial: asked
transitions:
  - { from: asked, to: asked, event: say, guard: word == fact, weight: 3 }
  - { from: asked, to: asked, event: say, guard: word != fact, weight: 1 }
checks: { property: deniability, secretValue: fact, ratio: 5, within: 2 }`),
    );
    expect([await status(), await texts('.lead')]).toEqual([LEAK, [expect.stringContaining('9 times likelier')]]);
    // Without the report's style, the curve would be a black area.
    expect(await page.locator('.plot .curve').evaluate((curve) => getComputedStyle(curve).fill)).toBe('none');
  });

  describe.runIf(LONG)('at length', () => {
    test('mends a typo with a quick fix, and tells the type of a name', async () => {
      const { page, status, editorText } = await site.visit(linkTo(door('tiems > 3', 'times > 2')));
      const fix = page.getByRole('button', { name: /Change to "times"/ });
      // The fix comes a moment after its mark, and an open tooltip closes then.
      const pointAtTypo = async () => {
        await page.mouse.move(0, 0);
        await page.locator('.cm-lintRange-error').hover();
        await page.waitForTimeout(1000);
        return fix.count();
      };
      await expect.poll(pointAtTypo, { timeout: 60_000 }).toBe(1);
      await fix.click();
      expect([await editorText(), await status()]).toEqual([door('times > 3', 'times > 2'), OPAQUE]);
      await page.locator('.tok-propertyName', { hasText: 'times' }).hover();
      expect(await page.locator('.hover').textContent()).toBe('parameter knock.times: int');
    });

    test('downloads Z3 once, when a question needs it, on a page that is not isolated', async () => {
      const { page, status, write, requests } = await site.visit();
      const downloads = () => requests.filter((url) => url.endsWith('.wasm')).length;
      expect([await status(), downloads()]).toEqual([LEAK, 0]);
      await write(NEEDS_Z3);
      expect([await status(), downloads()]).toEqual([LEAK, 1]);
      // Stopping ends the worker, and the next one needs Z3 again.
      await write(ENDLESS);
      await page.locator('section', { hasText: 'quick' }).waitFor();
      await write(door('times * times == 49', 'times * times * times == 343 or times == -7'));
      expect([await status(), downloads()]).toEqual([OPAQUE, 1]);
      expect(await page.evaluate(() => crossOriginIsolated)).toBe(false);
    });

    test('a check is unknown if Z3 cannot be downloaded', async () => {
      const { status, texts } = await site.visit(linkTo(NEEDS_Z3), { blocked: /\.wasm$/ });
      expect(await status()).toBe('1 check: 1 unknown.');
      expect(await texts('section')).toEqual([expect.stringContaining('its download failed')]);
    });

    test('a check is unknown when its time is up', async () => {
      const { page, status } = await site.visit(linkTo(ENDLESS));
      await page.getByLabel('Time for each check').selectOption('5 seconds');
      expect(await status()).toBe('2 checks: 1 leak, 1 unknown.');
    });

    test('an import is an error at its line', async () => {
      const { status, texts } = await site.visit(linkTo('# Shared\nimport: base.efa.yaml\n'));
      expect(await status()).toContain('errors');
      expect(await texts('.problems li')).toEqual([expect.stringMatching(/line 2.*only the file in its editor/)]);
    });

    test('Back returns from an example to what was typed', async () => {
      const { page, status, write, editorText } = await site.visit();
      await status();
      await write(door('true', 'false'));
      await page.getByLabel('Examples').selectOption('login/mended');
      await page.waitForURL(/login\/mended$/);
      await page.goBack();
      await expect.poll(editorText, { timeout: 60_000 }).toBe(door('true', 'false'));
    });

    test('each example in the menu has the verdicts that the command gives', async () => {
      const { page, status, texts } = await site.visit();
      await page.getByLabel('Time for each check').selectOption('10 minutes');
      for (const [name, text] of Object.entries(await readExamples(ROOT))) {
        const { results } = efa(folderWith({ 'a.efa.yaml': text }), 'check', '--format', 'json').json;
        await page.getByLabel('Examples').selectOption(name);
        await page.waitForURL(`${site.url}#example=${name}`);
        await status();
        const verdicts = results.map(({ verdict }) => verdict);
        expect((await texts('section h2 .badge')).toSorted(), name).toEqual(verdicts.toSorted());
      }
    });

    test('after a crash, shows the model and waits to be asked', async () => {
      const { page, status, click, editorText } = await site.visit(linkTo(door('true', 'true')));
      await status();
      // This is what a tab leaves behind if it dies during a check.
      await page.addInitScript(() => sessionStorage.setItem('efa-playground-busy', ''));
      await page.reload();
      expect([await status('stopped'), await editorText()]).toEqual([
        expect.stringContaining('did not end'),
        door('true', 'true'),
      ]);
      await click('Check again');
      expect(await status()).toBe(OPAQUE);
    });

    test('fits a phone', async () => {
      const { page } = await site.visit('', { viewport: { width: 360, height: 740 } });
      const width = () => page.evaluate(() => document.documentElement.scrollWidth);
      await page.locator('.player svg').waitFor();
      expect(await width()).toBe(360);
      await page.goto(`${site.url}manual/docs/models.html`);
      expect(await width()).toBe(360);
    });

    test('a model in the manual opens in the playground', async () => {
      const { page, status, editorText } = await site.visit('manual/docs/tutorial.html');
      const caption = page.locator('.caption', { hasText: 'Open in the playground' }).first();
      const text = await caption.locator('+ pre').textContent();
      await caption.getByRole('link').click();
      expect(await status()).toMatch(/^\d+ checks?: /);
      expect(await editorText()).toBe(`${text}\n`);
    });
  });
});
