import type { StatePair, Variable } from '@efa/core';
import { EVERYWHERE, intersection, memberOf, outside, referenceTo, union, where } from '@efa/core/internal';
import type { Region } from '@efa/core/internal';
import { demand } from './property.js';
import type { Property } from './property.js';

/** Current-state opacity with the first state remembered: a ghost for each pair says whether the run started as it does. */
export const initialAndFinal: Property = {
  learns: 'where a run began and ended',

  question({ model, check: { secretPairs = [], nonSecretPairs }, statesIn }) {
    const pairs = [...secretPairs, ...(nonSecretPairs ?? [])];
    const ghosts = pairs.map((_, i): Variable => ({ name: `pair#${i}`, type: { kind: 'bool' } }));
    const began = (pair: StatePair): Region => where(referenceTo(ghosts[pairs.indexOf(pair)]!));
    const alike = (a: Region, b: Region): Region =>
      union([intersection([a, b]), intersection([outside(a), outside(b)])]);
    const start = intersection(pairs.map((pair) => alike(began(pair), statesIn(pair.from))));
    const among = (own: readonly StatePair[]): Region =>
      union(own.map((pair) => intersection([began(pair), statesIn(pair.to)])));
    const cover = nonSecretPairs ? among(nonSecretPairs) : outside(among(secretPairs));
    return { model, moment: 'end', ghosts, real: { start, at: among(secretPairs) }, cover: { start, at: cover } };
  },

  confirm({ model, check: { secretPairs = [], nonSecretPairs }, statesIn }, { configurations, units, admits }) {
    const secretAt = configurations.length - 1;
    const isIn = (states: readonly number[], steps: number): boolean =>
      memberOf(model, statesIn(states))(configurations[steps]!);
    demand(
      secretPairs.some(({ from, to }) => isIn(from, 0) && isIn(to, secretAt)),
      'it meets no secret',
    );
    const joins = (from: Region, to: Region): boolean => admits([{ from, units }, { from: to }]);
    // A run avoids a pair by starting elsewhere, or else by ending elsewhere.
    const avoids = ([pair, ...rest]: readonly StatePair[], from: Region, to: Region): boolean => {
      if (!joins(from, to)) return false;
      if (!pair) return true;
      const [first, last] = [statesIn(pair.from), statesIn(pair.to)];
      return (
        avoids(rest, intersection([from, outside(first)]), to) ||
        avoids(rest, intersection([from, first]), intersection([to, outside(last)]))
      );
    };
    const covered =
      nonSecretPairs?.some(({ from, to }) => joins(statesIn(from), statesIn(to))) ??
      avoids(secretPairs, EVERYWHERE, EVERYWHERE);
    demand(!covered, 'it has a cover');
    return { secretAt };
  },

  conclusion: (_, { start, run }) =>
    `the run joins a secret pair of states (${start.state} to ${run.at(-1)?.to ?? start.state})`,

  vacuity: (name) => `No run joins a secret pair of ${name}`,
};
