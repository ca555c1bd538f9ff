import { someValues } from '@efa/core/internal';
import type { Literals, Witness } from '../result.js';

export const bindingsText = (values: Literals = {}): string =>
  someValues(values)
    .map(([name, value]) => `${name} = ${value}`)
    .join(', ');

/** The secret set may hold more states than the one that the witness meets, so the claim names the set first. */
export function knownOfState({ start, run, secretAt, swapped }: Witness, claim: (aState: string) => string): string {
  const { to = start.state, variables = start.variables } = run[secretAt - 1] ?? {};
  const place = bindingsText(variables) ? `${to}, with ${bindingsText(variables)}` : to.replace(/^\((.*)\)$/s, '$1');
  const learnt = claim(`a ${swapped ? 'non-secret' : 'secret'} state (${place})`);
  return `the system ${learnt}${swapped ? ', which is the other direction of bothWays' : ''}`;
}
