import { demand } from './property.js';
import type { Property } from './property.js';
import { knownOfState } from './words.js';

/** The paper's Definition 7. */
export const currentState: Property = {
  learns: 'that the system is in a secret state',

  question: ({ model, secret, nonSecret }) => ({
    model,
    moment: 'end',
    real: { at: secret },
    cover: { at: nonSecret },
  }),

  confirm({ secret, nonSecret }, evidence) {
    const secretAt = evidence.configurations.length - 1;
    evidence.isIn(secret, secretAt);
    demand(!evidence.admits([{ units: evidence.units }, { from: nonSecret }]), 'it has a cover');
    return { secretAt };
  },

  conclusion: (_, witness) => knownOfState(witness, (aState) => `is in ${aState}`),
  counterpart: (_, isAlwaysCovered) =>
    isAlwaysCovered ? { property: 'strong-infinite-step' } : { property: 'strong-k-step', k: 0 },
  span: () => ({ units: 0, strong: false }),
};
