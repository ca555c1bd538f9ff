// How a run begins: which secrets are possible, and how likely each initial configuration is.
import { ZERO, not } from '@efa/algebra/internal/bdd';
import type { Bdd } from '@efa/algebra/internal/bdd';
import { holds, inStates, referenceTo, within } from '@efa/core/internal';
import type { Add } from '../diagrams/add.js';
import { Refusal, SIDE } from '../question.js';
import { START } from './layout.js';
import type { Bits, Layout } from './layout.js';

export class Start {
  readonly initial: Bdd;
  /** The secret variables that the intruder does not know. */
  readonly secrets: readonly string[];
  /** What neither the secret nor chance settles, and so `initial` must. */
  readonly settled: readonly string[];
  /** The start values of the secret, and of what the intruder knows. */
  readonly secret: Bits;
  readonly known: Bits;
  /** The known values that have no odds. A figure is that of the worst of them. */
  readonly given: Bits;
  /** Set if a string starts with a value that the model does not name. */
  readonly inexact: string | undefined;
  private readonly open: readonly string[];

  constructor(private readonly layout: Layout) {
    const { add, space, question, variables, finite } = layout;
    const { model, sides, known, randomVariables, check } = question;
    const sided =
      sides && add.ite(space.is(SIDE.name, true), layout.region(sides.secret), layout.region(sides.nonSecret));
    const initial = (this.initial = add.all([
      layout.region(inStates(model.initial)),
      space.domain(variables),
      space.compile(holds(model.initially)),
      ...(sided === undefined ? [] : [sided]),
    ]));
    for (const [side, key] of sides
      ? ([
          [true, 'secret'],
          [false, 'nonSecret'],
        ] as const)
      : []) {
      if (add.and(initial, space.is(SIDE.name, side)) === ZERO)
        throw new Refusal('no-odds', `No run starts in ${key}, so there are no odds to compare.`, check.location);
    }
    const unnamed = model.variables.find((own) => {
      const window = finite.windows.get(own.name);
      return window && add.and(initial, not(space.compile(within(referenceTo(own), window)))) !== ZERO;
    });
    this.inexact = unnamed && `${unnamed.name} can start with infinitely many values. Give it a finite type.`;

    const secrets = question.secret.map(({ name }) => name);
    const rest = variables.filter((name) => !secrets.includes(name) && !randomVariables.has(name));
    const all = layout.bits(rest).cube;
    const isOpen = (name: string): boolean => {
      const own = layout.bits([name]).cube;
      return add.ambiguous(add.exists(initial, add.exists(all, own)), own) !== ZERO;
    };
    this.open = rest.filter((name) => known.has(name) && isOpen(name));
    this.settled = rest.filter((name) => !this.open.includes(name));
    this.secrets = secrets.filter((name) => !known.has(name));
    this.secret = layout.bits(this.secrets, START);
    this.known = layout.bits([...known], START);
    this.given = layout.bits(this.open, START);
  }

  get roots(): Bdd[] {
    return [this.initial, this.secret.cube, this.known.cube, this.given.cube];
  }

  /** The probability of each initial configuration, with the copies that remember its start, for each value of `given`. */
  prior(): Add {
    const { layout, initial, open } = this;
    const { add, question, variables } = layout;
    const secrets = question.secret.map(({ name }) => name);
    const drawn = layout.bits(variables.filter((name) => !secrets.includes(name) && !open.includes(name))).cube;
    const possible = add.sum(add.exists(initial, drawn), layout.bits(secrets).cube);
    const chances = add.over(initial, add.times(add.sum(initial, drawn), possible));
    return add.and(chances, layout.agree([...secrets, ...question.known], START));
  }
}
