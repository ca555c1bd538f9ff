import type { Term } from '@efa/core';
import { Budget, TOO_HARD, freeVariables } from '@efa/core/internal';
import type { Reference } from '@efa/core/internal';
import type { Algebra, Count } from '../algebra.js';
import { isBeyondSolver } from '../backend.js';
import type { Solution } from '../backend.js';
import type { Interner } from '../interner.js';
import { STRINGS } from '../tuning.js';
import { prepared } from './abstraction.js';
import type { Context } from './abstraction.js';
import { compose } from './compose.js';
import { eliminate } from './eliminate.js';
import { Languages } from './languages.js';
import { solve } from './solve.js';
import { countWords } from './words.js';

/** The number of the strings of some length has six digits for each character. */
const MAX_COUNT = 10n ** 100n;

/**
 * Decides tests of strings by automata, and hands what is left, which has no strings, back to the algebra.
 * Every method throws `TOO_HARD` for what it cannot do exactly.
 */
export class StringBackend {
  private readonly languages: Languages;

  constructor(
    private readonly algebra: Algebra,
    interner: Interner,
  ) {
    this.languages = new Languages(interner);
  }

  solve(predicate: Term): Solution | undefined {
    const values = this.ask((context) => solve(context, predicate));
    return values && { values };
  }

  /** The predicate with at least one of the hidden strings projected away. */
  eliminate(predicate: Term, hidden: readonly Reference[]): Term {
    return this.ask((context) => {
      for (const variable of hidden) {
        try {
          return eliminate(context, predicate, variable);
        } catch (error) {
          if (error !== TOO_HARD) throw error;
        }
      }
      return compose(context, predicate, hidden);
    });
  }

  /** How many values the predicate leaves to a string that is its only variable. */
  count(predicate: Term, name: string, enough: bigint): Count {
    const cap = enough > MAX_COUNT ? enough : MAX_COUNT;
    if ([...freeVariables(predicate).keys()].some((other) => other !== name)) throw TOO_HARD;
    const count = this.ask((context) =>
      countWords(this.languages.of(prepared(context, predicate), context.budget), cap, context.budget),
    );
    return count === 'infinite' ? count : { count, exact: count < cap };
  }

  private ask<T>(question: (context: Context) => T): T {
    try {
      return question({ algebra: this.algebra, languages: this.languages, budget: new Budget(STRINGS.effort) });
    } catch (error) {
      // What is undecided should be told in the user's terms, which only the original question has.
      throw isBeyondSolver(error) ? TOO_HARD : error;
    }
  }
}
