import { expect, test } from 'vitest';
import { briefly, pullRequest } from './pull-request.js';

/** The answer is true in `honest` of ten rolls. */
const survey = (honest) => `events: { answer: { yes: bool, roll: 1..10 } }
variables: { truth: bool }
random: answer.roll
initial: a
transitions: { from: a, to: a, event: answer, guard: yes == (truth == (roll <= ${honest})) }
observer: { params: { answer.roll: false } }
checks: { property: guessing, secretValue: truth, within: 1, atMost: 0.75 }
`;
const models = (...figures) =>
  Object.fromEntries(['better', 'safe', 'worse'].map((name, i) => [`${name}.efa.yaml`, survey(figures[i])]));

test('the summary says how each figure moved, and a leak that grew is new', () => {
  const request = pullRequest(models(9, 6, 8), models(8, 7, 9));
  const [onlyNew, all] = [request.run(), request.run({ 'only-new': false })];
  for (const { summary } of [onlyNew, all]) {
    expect(summary).toMatch(/guessed 80%, down from 90%.*better/);
    expect(summary).toMatch(/guessed 70%, up from 60%.*safe/);
    expect(summary).toMatch(/guessed 90%, up from 80%.*worse/);
  }
  expect(briefly(onlyNew)).toEqual(['error worse.efa.yaml:7 new leak', 'notice better.efa.yaml:7 existing leak']);
  expect(briefly(all)).toEqual(['error better.efa.yaml:7 leak', 'error worse.efa.yaml:7 leak']);
  expect(onlyNew.annotations[0].message).toContain('up from 80% at the base');
});
