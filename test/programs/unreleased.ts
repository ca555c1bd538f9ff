// A program that names all that was exported after the last release. At the next release, name it after that commit and never edit it again.
import type { Finding } from '@efa/cli';
import { defineModel, type DiagnosticCode, type Host, type OddsLimit, type OddsProperty } from '@efa/core';
import { check, type Figure, type Odds, type WitnessStep } from '@efa/opacity';
import {
  TestingError,
  assertIndistinguishable,
  http,
  type Client,
  type CompareOptions,
  type Compared,
  type Requests,
} from '@efa/testing';

export const codes: DiagnosticCode[] = ['no-odds', 'uneven-odds', 'overwritten-secret'];
export const movement = ({ baseFigure, figure }: Finding): (Figure | undefined)[] => [baseFigure, figure];
export const ruledOut = (step: WitnessStep): string | undefined => step.ruledOut?.['size'];

const model = defineModel({
  initial: ['ill', 'well'],
  transitions: [
    { from: 'ill', to: 'done', event: 'yes', weight: 3 },
    { from: 'ill', to: 'done', event: 'no', weight: 1 },
    { from: 'well', to: 'done', event: 'yes', weight: 1 },
    { from: 'well', to: 'done', event: 'no', weight: 3 },
  ],
  checks: { property: 'guessing', secret: 'ill', within: 1, atMost: '0.6' },
});
export const limit: OddsLimit | undefined = model.checks[0]!.odds;
const host: Partial<Host> = { now: () => Date.now() };
const [result] = await check(model, { host });
const odds: Odds = result!.odds!;
const property: OddsProperty = odds.property;
console.log(property, result!.verdict, result!.figure?.low); // → guessing leak 3/4

const requests: Requests = { ask: (client: Client) => client.fetch('/') };
const app = (answer: string) => http(() => ({ fetch: () => new Response(answer) }), requests);
const options: CompareOptions = {
  worlds: { member: app('yes'), stranger: app('no') },
  inputs: ['ask'],
  unseen: [],
  variants: false,
  timing: { leastDifference: 2 },
  budget: 5,
  seed: 1,
};
const outcome: Compared | TestingError = await assertIndistinguishable(options).catch((error: TestingError) => error);
console.log(outcome instanceof TestingError && outcome.code); // → differs
