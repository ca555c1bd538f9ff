import { memberOf, outside } from '@efa/core/internal';
import { demand } from './property.js';
import type { Property } from './property.js';
import { knownOfState } from './words.js';

export const strongKStep: Property = {
  learns: 'that the system has been in a secret state in the last k units, if not when',

  question({ model, check: { k }, secret }) {
    const safe = outside(secret);
    // The last k units take in the silent steps before them.
    return { model, moment: k === undefined ? 'start' : 'arrival', k, real: {}, cover: { at: safe, after: safe } };
  },

  confirm({ model, check: { k = Infinity }, secret }, evidence) {
    const { units, configurations } = evidence;
    const secretAt = configurations.findLastIndex(memberOf(model, secret));
    evidence.isIn(secret, secretAt);
    demand(units.length - evidence.shownBy(secretAt) <= k, 'its secret is too old');
    const safe = outside(secret);
    // The step that shows the unit before the last k must lead somewhere safe already.
    const free = units.length - k - 1;
    const route =
      free < 0
        ? [{ from: safe, within: safe, units }]
        : [{ units: units.slice(0, free) }, { within: safe, units: units.slice(free) }];
    demand(!evidence.admits(route), 'it has a cover');
    return { secretAt };
  },

  conclusion: ({ k }, witness) =>
    knownOfState(witness, (aState) =>
      k === undefined || k === 0
        ? `has been in ${aState}${k === 0 ? ' since the last unit' : ''}`
        : `was in ${aState} at most ${k} ${k === 1 ? 'unit' : 'units'} ago`,
    ),
  span: ({ k = Infinity }) => ({ units: k, strong: true }),
};

/** The same without a k. */
export const strongInfiniteStep: Property = {
  ...strongKStep,
  learns: 'that the system has been in a secret state, if not when',
};
