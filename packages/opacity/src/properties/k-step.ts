import { demand } from './property.js';
import type { Property } from './property.js';
import { knownOfState } from './words.js';

export const kStep: Property = {
  learns: 'that the system was in a secret state at some point in the last k units',

  question: ({ model, check: { k }, secret, nonSecret }) => ({
    model,
    moment: 'any',
    k,
    real: { at: secret },
    cover: { at: nonSecret },
  }),

  confirm({ check: { k = Infinity }, secret, nonSecret }, evidence) {
    const { units, moment: secretAt } = evidence;
    const prefix = evidence.shownBy(secretAt);
    evidence.isIn(secret, secretAt);
    demand(units.length - prefix <= k, 'its secret is too old');
    demand(
      !evidence.admits([{ units: units.slice(0, prefix) }, { from: nonSecret, units: units.slice(prefix) }]),
      'it has a cover',
    );
    return { secretAt };
  },

  conclusion(_, witness) {
    const before = witness.run.slice(0, witness.secretAt).filter(({ unit }) => unit !== undefined).length;
    const when = before === 0 ? 'before the first unit' : `after unit ${before}`;
    return knownOfState(witness, (aState) =>
      before === witness.observation.length ? `is in ${aState}` : `was in ${aState} ${when}`,
    );
  },

  counterpart: ({ k }) => (k === undefined ? { property: 'strong-infinite-step' } : { property: 'strong-k-step', k }),
  span: ({ k = Infinity }) => ({ units: k, strong: false }),
};

/** The paper's Definition 9, which is the same without a k. */
export const infiniteStep: Property = { ...kStep, learns: 'that the system was in a secret state at some point' };
