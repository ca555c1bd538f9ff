import type { Check, StatePair } from '../model/model.js';
import type { Structure } from './automaton.js';
import type { Declarations } from './declarations.js';
import type { Path } from './document.js';
import type { Reader } from './reader.js';
import type { CheckFields } from './schema.js';
import * as schema from './schema.js';
import { initialAmong, readSelection, written } from './secret-states.js';

export function readSecretPairs(
  reader: Reader,
  declared: Declarations,
  states: Structure,
  fields: CheckFields,
  path: Path,
): Pick<Check, 'secretPairs' | 'nonSecretPairs'> {
  const read = (key: 'secretPairs' | 'nonSecretPairs'): StatePair[] =>
    reader.items(fields[key], [...path, key], (item, at) => {
      const { from, to } = reader.fields(schema.pair, item, at);
      const first = readSelection(reader, declared, states, from, [...at, 'from']);
      if (key === 'secretPairs' && !initialAmong(states, first))
        reader.report('warning', 'unreachable-secret', 'No run starts here, so this pair protects nothing.', [
          ...at,
          'from',
        ]);
      return {
        from: first,
        to: readSelection(reader, declared, states, to, [...at, 'to']),
        ...(states.components && { written: { from: written(from), to: written(to) } }),
      };
    });
  return {
    ...(fields.secretPairs !== undefined && { secretPairs: read('secretPairs') }),
    ...(fields.nonSecretPairs !== undefined && { nonSecretPairs: read('nonSecretPairs') }),
  };
}
