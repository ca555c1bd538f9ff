// What a report reads better with, although its JSON does not hold it. It is kept beside the results of this process, so a
// saved report is told with what its runs alone can say.
import type { Result, Witness, WitnessUnit } from '@efa/opacity';
import { namedUnits } from '@efa/opacity/internal';
import type { Legend, NamedUnit, RunDescription } from '@efa/opacity/internal';

/** By a run's observation, which all copies of the run share. */
const named = new WeakMap<readonly WitnessUnit[], readonly NamedUnit[]>();
const legends = new WeakMap<readonly WitnessUnit[], Legend>();

export function nameUnits(runs: readonly RunDescription[], hidden?: Legend['hidden']): void {
  namedUnits(runs, hidden).forEach((units, i) => named.set(runs[i]!.observation, units));
}

/** Without a legend, the runs of the result still help to name each other's units. */
export function attachLegend({ witness, explanation, evidence }: Result, legend?: Legend): void {
  nameUnits(
    [witness, explanation?.nearest, evidence?.secret, evidence?.cover].filter((run) => run !== undefined),
    legend?.hidden,
  );
  if (witness && legend) legends.set(witness.observation, legend);
}

export const legendOf = ({ observation }: Witness): Legend | undefined => legends.get(observation);

export function unitsOf(run: RunDescription): readonly NamedUnit[] {
  if (!named.has(run.observation)) nameUnits([run]);
  return named.get(run.observation)!;
}
