import { wholeValues } from '@efa/core/internal';
import type { WitnessStep } from '@efa/opacity';

/** For all the variables of a model or parameters of an event, or those of them that `wanted` picks. */
export const wholeBindingsText = (
  values: WitnessStep['params'] = {},
  wanted?: (name: string) => boolean,
  wholeSets = false,
): string =>
  wholeValues(values, wanted, wholeSets)
    .map(([name, value]) => `${name} = ${value}`)
    .join(', ');
