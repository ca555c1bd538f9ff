import { where } from '@efa/core/internal';
import { demand } from './property.js';
import type { Property } from './property.js';
import { startValuesOf } from './start-values.js';

/** Each observation is that of runs with at least k different secret values. */
export const anonymity: Property = {
  learns: 'that a secret value is one of fewer than k',

  question({ model, check }) {
    const { holders, ghosts, start } = startValuesOf(model, check.secretValue!);
    const side = ghosts.length > 0 ? { start: where(start) } : {};
    return {
      model,
      moment: 'end',
      ghosts,
      real: side,
      cover: side,
      anonymitySet: { variables: holders, fewest: check.fewest! },
    };
  },

  confirm({ model, check }, { units, estimatorOf }) {
    const { holders, ghosts, start } = startValuesOf(model, check.secretValue!);
    const candidates = estimatorOf({ ghosts, initially: start })([{ units }], holders, (last) =>
      last.count(holders, check.fewest!),
    );
    demand(candidates > 0n && candidates < check.fewest!, 'enough values remain');
    return { secretAt: 0, candidates: String(candidates) };
  },

  conclusion: (_, { candidates }) =>
    candidates === '1'
      ? 'only one value is possible'
      : `only ${Number(candidates).toLocaleString('en-US')} values are possible`,
};
