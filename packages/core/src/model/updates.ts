import { joined, negation, node, relate } from '../expression/nodes.js';
import type { Term } from '../expression/term.js';
import type { Update } from './model.js';

/** Updates that happen in one step, as one for each variable. Where two set one variable they must agree. */
export function together(updates: Iterable<Update>): { update: Update[]; agreements: Term[] } {
  const merged = new Map<string, Update>();
  const agreements: Term[] = [];
  for (const own of updates) {
    const { variable } = own;
    const other = merged.get(variable.name);
    if (!other) merged.set(variable.name, own);
    if (!other || (other.value === own.value && other.when === own.when)) continue;
    const idle = [other.when, own.when].flatMap((when) => (when ? [negation(when)] : []));
    agreements.push(joined('or', [...idle, relate('==', other.value, own.value)]));
    if (!other.when) continue;
    if (!own.when) merged.set(variable.name, own);
    else {
      const value = node('if', own.value.sort, [own.when, own.value, other.value]);
      const written = [...(other.written ?? []), ...(own.written ?? [])];
      merged.set(variable.name, { variable, value, when: joined('or', [own.when, other.when]), written });
    }
  }
  return { update: [...merged.values()], agreements };
}
