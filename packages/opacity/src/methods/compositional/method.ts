// The methods for an uncomposed network. Only a model that has one loads the rest of this folder.
import type { Outcome } from '../../outcome.js';
import type { Method } from '../method.js';
import type { Allowance } from './part.js';
import type { Refinement, Scope } from './refine.js';

const by = (work: (refinement: Refinement) => Promise<Outcome | undefined>): Method => ({
  name: 'compositional',
  applies: ({ refinement }) => refinement !== undefined,
  begin: ({ refinement }) => ({ work: () => work(refinement!) }),
});

export const refining = (scope: Scope, allowance: Allowance): Method => by((own) => own.refine(scope, allowance));

export const environment = (allowance: Allowance): Method =>
  by(async (own) => (await import('./environment.js')).byEnvironment(own, allowance));

export const decomposition = (allowance: Allowance): Method =>
  by(async (own) => (await import('./divide.js')).byDividing(own, allowance));

export const selfCover = (allowance: Allowance): Method =>
  by(async (own) => (await import('./self-cover.js')).bySelfCover(own, allowance));
