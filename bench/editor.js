// How long an editor waits for the errors of an edit, from sending it to the built server until they arrive.
import { Client } from '../test/support/lsp-client.js';
import { median, ms } from './measure.js';

const LINES = 1000;
const EDITS = 21;
const URI = 'untitled:large.efa.yaml';

/** Each transition has a guard of its own, and an update. */
function model() {
  const head = [
    'constants: { LIMIT: 5000 }',
    'events: { request: { size: 0..LIMIT, user: [guest, staff] }, reply: { code: 200..599 } }',
    'variables: { tries: 0..3 }',
    'initial: s0',
    'checks: { property: current-state, secret: s7 }',
    'transitions:',
  ];
  const count = LINES - head.length;
  const steps = Array.from({ length: count }, (_, i) => {
    const rest =
      i % 2
        ? `reply, guard: code != ${200 + (i % 400)} or tries > ${i}`
        : `request, guard: size < LIMIT - ${i} and user == staff`;
    return `  - { from: s${i}, to: s${(i + 1) % count}, event: ${rest}, update: { tries: (tries + ${i}) % 4 } }`;
  });
  return [...head, ...steps];
}

export async function errorsAfterEdits() {
  const client = new Client();
  await client.initialize();
  const lines = model();
  client.open(URI, lines.join('\n'));
  await client.diagnostics(URI);
  const times = [];
  for (let edit = 0; edit < EDITS; edit++) {
    const line = 10 + 46 * edit;
    const start = { line, character: lines[line].indexOf('guard: ') + 'guard: '.length };
    const sent = performance.now();
    client.change(URI, 'x', { start, end: start });
    const errors = await client.diagnostics(URI);
    times.push(performance.now() - sent);
    if (errors.length !== 1 || errors[0].range.start.line !== line)
      throw new Error(`Wrong errors: ${JSON.stringify(errors)}`);
    client.change(URI, '', { start, end: { line, character: start.character + 1 } });
    // Long enough for a check to start, which the next edit must stop.
    await new Promise((resolve) => setTimeout(resolve, 500));
  }
  await client.stop();
  return [`1,000 lines, ${EDITS} edits: median ${ms(median(times))}, worst ${ms(Math.max(...times))} (target 100 ms)`];
}
