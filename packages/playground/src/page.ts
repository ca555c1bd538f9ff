// Joins the editor, the results, the menu and the address bar.
import { setDiagnostics } from '@codemirror/lint';
import examples from 'efa:examples';
import { completion } from './completion.js';
import { crashedWhileBusy, setBusy } from './crash-guard.js';
import { byId, element } from './dom.js';
import { createEditor, editText, replaceText, select } from './editor.js';
import { hover } from './hover.js';
import { Language } from './language.js';
import { BadLink, fragmentOf, textOf } from './link.js';
import { mark } from './marks.js';
import { FILE } from './messages.js';
import { Results } from './results.js';

const FIRST_EXAMPLE = 'login/leaking';
/** A pause in typing, after which the model is checked. */
const PAUSE_MILLISECONDS = 300;
const FEEDBACK_MILLISECONDS = 2000;

const crashed = crashedWhileBusy();
const menu = byId<HTMLSelectElement>('examples');
const text = (): string => view.state.doc.toString();
const exampleName = (): string | undefined => Object.keys(examples).find((name) => examples[name] === text());
let pause: number | undefined;

const language = new Language(byId<HTMLLinkElement>('language-worker').href);

const view = createEditor(byId('editor'), [completion(language), hover(language)], (isTyped) => {
  if (isTyped) void mark(view, language);
  results.outdate();
  notify('');
  menu.value = exampleName() ?? '';
  clearTimeout(pause);
  pause = setTimeout(async () => {
    const written = text();
    // The address first: it is what brings the text back if the check crashes the tab.
    await writeAddress();
    if (text() === written) await results.check();
  }, PAUSE_MILLISECONDS);
});

const results = new Results(
  byId<HTMLLinkElement>('check-worker').href,
  {
    text,
    goTo: (location) => select(view, location),
    edit: (edited) => editText(view, edited),
    onReport: (report) => void mark(view, language, report),
  },
  setBusy,
);

function notify(message: string): void {
  byId('notice').textContent = message;
}

/** Keeps the text in the address, so that a reload or a bookmark has it. Says whether it fits. */
async function writeAddress(): Promise<boolean> {
  const [written, name] = [text(), exampleName()];
  try {
    const fragment = name === undefined ? await fragmentOf(written) : `#example=${name}`;
    if (text() === written) history.replaceState(null, '', fragment);
    return true;
  } catch (error) {
    if (!(error instanceof BadLink)) throw error;
    notify(`${error.message} Download this one to keep it.`);
    return false;
  }
}

/** Opens the model that the address names. A bad link opens no other model, whose verdict might be taken for its own. */
async function readAddress(isChecked = true): Promise<void> {
  const { hash } = location;
  const opened = await textOf(hash, examples).then(
    (found) => found ?? examples[FIRST_EXAMPLE]!,
    (error: BadLink) => error,
  );
  if (location.hash !== hash) return;
  replaceText(view, opened instanceof BadLink ? '' : opened);
  view.dispatch(setDiagnostics(view.state, []));
  clearTimeout(pause);
  byId('results').scrollTop = 0;
  if (opened instanceof BadLink) {
    notify(`${opened.message} Choose an example, or write a model.`);
    results.hold('There is no model to check.');
  } else if (isChecked) await results.check();
  else results.hold('The last check did not end, and may have run out of memory.');
}

for (const name of Object.keys(examples)) menu.append(new Option(name.replaceAll('-', ' ').replace('/', ': '), name));

menu.addEventListener('change', async () => {
  const fragment = `#example=${menu.value}`;
  // A new entry in the history, so that Back returns to what was typed.
  if (text() !== '') await writeAddress();
  history.pushState(null, '', fragment);
  await readAddress();
});

byId('share').addEventListener('click', async () => {
  if (!(await writeAddress())) return;
  try {
    // Examples change, and a link should show what its sender saw.
    await navigator.clipboard.writeText(new URL(await fragmentOf(text()), location.href).href);
    byId('share').textContent = 'Copied';
    setTimeout(() => (byId('share').textContent = 'Copy link'), FEEDBACK_MILLISECONDS);
  } catch {
    notify('The browser did not allow copying. The link is in the address bar.');
  }
});

byId('download').addEventListener('click', () => {
  const href = URL.createObjectURL(new Blob([text()], { type: 'application/yaml' }));
  Object.assign(element('a', ''), { href, download: FILE }).click();
  setTimeout(() => URL.revokeObjectURL(href), FEEDBACK_MILLISECONDS);
});

addEventListener('hashchange', () => void readAddress());
addEventListener('pagehide', () => setBusy(false));
void readAddress(!crashed);
