import type { Predicate } from '@efa/algebra';
import { Copy, NEXT, NOW, rewrite } from '@efa/observer/internal';
import type { TransitionSystem } from '@efa/observer/internal';

// The cover's variables are NOW and NEXT.
export const REAL = new Copy('real');
export const REAL_NEXT = new Copy('realNext');

export const asReal = ({ algebra, variables }: TransitionSystem, predicate: Predicate): Predicate =>
  algebra.predicate(rewrite(predicate, NOW.to(REAL, variables), NEXT.to(REAL_NEXT, variables)));
