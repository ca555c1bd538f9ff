import { demand } from './property.js';
import type { Property } from './property.js';
import { knownOfState } from './words.js';

/** The paper's Definition 8. */
export const initialState: Property = {
  learns: 'that the system started in a secret state',

  question: ({ model, secret, nonSecret }) => ({
    model,
    moment: 'start',
    real: { at: secret },
    cover: { at: nonSecret },
  }),

  confirm({ secret, nonSecret }, evidence) {
    evidence.isIn(secret, 0);
    demand(!evidence.admits([{ from: nonSecret, units: evidence.units }]), 'it has a cover');
    return { secretAt: 0 };
  },

  conclusion: (_, witness) => knownOfState(witness, (aState) => `started in ${aState}`),
  vacuity: (name) => `No run starts in the secret of ${name}`,
};
