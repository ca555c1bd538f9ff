// What a worker does. It needs nothing of Node, so that the playground's web worker is the same.
import { Undecided } from '@efa/algebra';
import { ModelError } from '@efa/core';
import type { Host, Model } from '@efa/core';
import { canList, packed, unpacked } from '@efa/core/internal';
import { convert, readModel } from '@efa/formats';
import { buildObserver, randomRun, runOf } from '@efa/observer';
import { interpret, lint, repair } from '@efa/opacity';
import { Checker } from '@efa/opacity/internal';
import { pictureOf } from '../../render/pictures.js';
import { HELD } from './protocol.js';
import type { Reply, Request, Tasks } from './protocol.js';
import { outlineOf, readInput } from './read-input.js';

/** What differs between a thread of Node and a web worker. */
export interface Platform {
  readonly reply: (message: Reply) => void;
  readonly serialize: (value: unknown) => Uint8Array;
  readonly host?: Partial<Host>;
}

class TooLarge extends Error {}

let held: Model | undefined;
let opened: Model | undefined;
let checker: Checker | undefined;

const tasksOn = ({ reply, serialize, host }: Platform): Tasks => ({
  load(input) {
    checker?.dispose();
    held = opened = checker = undefined;
    return readInput(input, (content, options) => {
      const { model, diagnostics } = readModel(content, options);
      held = model;
      return { outline: model && outlineOf(model), diagnostics };
    });
  },
  convert: (input, to) => readInput(input, (content, options) => convert(content, to, options)),
  serialize(model, most) {
    const bytes = serialize(packed(model));
    if (bytes.length > most) throw new TooLarge();
    return bytes;
  },
  open(model, settings) {
    checker?.dispose();
    opened = model;
    checker = new Checker(model, {
      ...settings,
      host,
      onProgress: ({ explored }) => reply({ kind: 'progress', explored }),
    });
  },
  check: (index) => checker!.check(index),
  lintSecret: (index) => checker!.lintSecret(index),
  review: async (opaque) => [
    ...(await checker!.lintStart()),
    ...checker!.aboutOdds,
    ...(await checker!.warnings(opaque)),
  ],
  notes: (opaque) => checker!.notes(opaque),
  withoutLuck: (index, witness) => checker!.withoutLuck(index, witness),
  explain: (index, witness) => checker!.explain(index, witness),
  legend: (index) => checker!.legend(index),
  evidence: (index) => checker!.evidence(index),
  picture: (index, trail, maxStates) => (canList(opened!) ? pictureOf(opened!, index, trail, maxStates) : undefined),
  lint,
  interpret,
  repair: (model, options) => repair(model, { ...options, host }),
  observer: buildObserver,
  runOf,
  randomRun,
});

export async function answer({ task, args }: Request, platform: Platform): Promise<void> {
  const { reply } = platform;
  reply({ kind: 'started' });
  try {
    const given = [args[0] === HELD ? held : unpacked(args[0]), ...args.slice(1)];
    reply({ kind: 'answer', value: await (tasksOn(platform)[task] as (...values: unknown[]) => unknown)(...given) });
  } catch (error) {
    if (error instanceof Undecided) reply({ kind: 'failure', reason: error.reason, message: error.message });
    else if (error instanceof ModelError) reply({ kind: 'invalid', diagnostics: error.diagnostics });
    else if (error instanceof TooLarge)
      reply({ kind: 'failure', reason: 'memory', message: 'The model is too large.' });
    else reply({ kind: 'failure', reason: 'crash', message: `efa failed; please report it. ${String(error)}` });
  }
}
