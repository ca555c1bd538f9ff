import { lazily } from '@efa/algebra/internal';
import type { Lazy } from '@efa/algebra/internal';
import type { diagramsOf } from './follower.js';

/** The only file of this folder that every model loads. */
export const bddModule: Lazy<{ diagramsOf: typeof diagramsOf }> = lazily(() => import('./follower.js'));
