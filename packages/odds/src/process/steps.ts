// One step of a model, as relations over a configuration, an offer, a unit and the next configuration.
import { ONE, ZERO, not } from '@efa/algebra/internal/bdd';
import type { Bdd } from '@efa/algebra/internal/bdd';
import { within } from '@efa/core/internal';
import type { Add } from '../diagrams/add.js';
import type { Action } from './actions.js';
import { NEXT, NOTHING, SILENT, STATE } from './layout.js';
import type { Layout } from './layout.js';

export interface CompiledAction extends Action {
  /** Its pairs of a state and a next state, and those states alone. */
  readonly edges: Bdd;
  readonly sources: Bdd;
  /** Over the variables, the offer, the parameters, and the next values of the variables that it updates. */
  readonly effect: Bdd;
  /** The same with the unit and all next values, but not the states. */
  readonly full: Bdd;
}

/** What chance picks before it draws the random parameters: a weighted transition, or an event whose transitions have no weights. */
export interface Branch {
  readonly event: number;
  readonly actions: readonly CompiledAction[];
  readonly weighted: boolean;
  readonly enabled: Bdd;
  /** The random parameters, the unit and the next values. A weighted branch leaves the states to its edges. */
  readonly outcomes: Bdd;
  /** The cube of what `outcomes` must determine. */
  readonly results: Bdd;
}

export class Steps {
  readonly actions: readonly CompiledAction[];
  readonly branches: readonly Branch[];
  readonly offers: Bdd;
  /** Every step that can happen, with the unit that says that nothing does. */
  readonly relation: Bdd;
  readonly stuck: Bdd;
  /** Where branches compete that no weights compare. */
  readonly contested: Bdd;
  /** The configurations from which a step gives a variable a value outside its window. */
  readonly overflow: Bdd;

  constructor(readonly layout: Layout) {
    const { add, question } = layout;
    this.offers = layout.offers();
    const overflows: Bdd[] = [];
    this.actions = layout.actions.map((action) => this.compile(action, overflows));
    this.overflow = add.any(overflows);
    const groups = new Map<CompiledAction | number, CompiledAction[]>();
    for (const action of this.actions) {
      const key = action.weighted ? action : action.event;
      if (!groups.get(key)?.push(action)) groups.set(key, [action]);
    }
    this.branches = [...groups.values()].map((actions) => this.branchOf(actions));

    let enabled = add.any(this.branches.filter(({ weighted }) => weighted).map((branch) => branch.enabled));
    let contested = ZERO;
    for (const branch of this.branches.filter(({ weighted }) => !weighted)) {
      contested = add.or(contested, add.and(enabled, branch.enabled));
      enabled = add.or(enabled, branch.enabled);
    }
    this.contested = contested;
    this.stuck = add.all([this.offers, not(enabled), layout.shaped(NOTHING), layout.agree(layout.writes, NEXT)]);
    const moves = this.branches.map(({ event, weighted, actions, outcomes }) =>
      add.andExists(
        outcomes,
        weighted ? actions[0]!.edges : ONE,
        this.unseen(layout.paramsOf(event, question.randomParams)),
      ),
    );
    this.relation = add.any([this.stuck, ...moves]);
  }

  get roots(): Bdd[] {
    return [this.offers, this.relation, ...this.actions.flatMap(({ edges, full }) => [edges, full])];
  }

  /** The probability of each step from the configurations in `care`, where the model must leave no choice open. */
  probabilities(care: Bdd): Add {
    const { layout, branches, contested } = this;
    const { add, question, unit, next } = layout;
    const nextState = layout.bits([STATE], NEXT).cube;
    const totals: Add[] = [];
    const parts = branches.map((branch) => {
      const { event, weighted, actions, enabled, results } = branch;
      const random = layout.paramsOf(event, question.randomParams);
      const here = add.and(weighted ? add.exists(care, layout.bits([STATE]).cube) : care, this.offers);
      const outcomes = add.first(add.and(branch.outcomes, here), results);
      const draws = add.sum(add.exists(outcomes, results), layout.bits(random).cube);
      const chances = add.over(add.sum(outcomes, this.unseen(random)), draws);
      if (!weighted) return chances;
      const weights = add.and(this.weightsOf(actions[0]!), add.and(care, enabled));
      totals.push(add.sum(weights, nextState));
      return add.times(weights, chances);
    });
    const sumOf = (weighted: boolean): Add => add.total(parts.filter((_, i) => branches[i]!.weighted === weighted));
    const shared = add.total([add.over(sumOf(true), add.total(totals)), sumOf(false), add.and(this.stuck, care)]);
    // Branches may compete only if they all do the same.
    const only = add.first(add.all([this.relation, contested, care]), add.and(unit.cube, next.cube));
    return add.ite(contested, only, shared);
  }

  /** The silent part of a function of steps, without the unit, and the rest. */
  split(steps: Add): { silent: Add; visible: Add } {
    const { add } = this.layout;
    const silence = this.layout.shaped(SILENT);
    return { silent: add.restrict(steps, silence), visible: add.and(steps, not(silence)) };
  }

  /** The cube of those of these parameters that are no part of an offer or a unit. */
  private unseen(params: readonly string[]): Bdd {
    const { add, move } = this.layout;
    return add.exists(this.layout.bits(params).cube, move.cube);
  }

  private edgeOf(index: number): Bdd {
    const { layout } = this;
    const { from, to } = layout.question.model.transitions[index]!;
    return layout.add.and(layout.indexIs(STATE, from), layout.indexIs(STATE, to, NEXT));
  }

  private weightsOf({ transitions }: Action): Add {
    const { add, question } = this.layout;
    return add.total(transitions.map((i) => add.and(this.edgeOf(i), add.leaf(question.model.transitions[i]!.weight!))));
  }

  private compile(action: Action, overflows: Bdd[]): CompiledAction {
    const { layout } = this;
    const { add, space, finite } = layout;
    const { event, updates } = action;
    const params = layout.paramsOf(event);
    const edges = add.any(action.transitions.map((index) => this.edgeOf(index)));
    const sources = add.exists(edges, layout.next.cube);
    const fires = add.all([this.offers, layout.offered(event), space.domain(params), space.compile(action.condition)]);
    const fits = add.all(
      updates.map(([{ name }, value]) => {
        const window = finite.windows.get(name);
        return window ? space.compile(within(value, window)) : ONE;
      }),
    );
    const beyond = add.andExists(fires, not(fits), add.and(layout.bits(params).cube, layout.offer.cube));
    overflows.push(add.and(sources, beyond));
    const values = updates.map(([{ name }, value]) => space.words.equal(space.word(name, NEXT), space.number(value)));
    const effect = add.all([fires, ...values]);
    const kept = layout.writes.filter((name) => name !== STATE && !updates.some(([own]) => own.name === name));
    return {
      ...action,
      edges,
      sources,
      effect,
      full: add.all([effect, layout.shows(event), layout.agree(kept, NEXT)]),
    };
  }

  private branchOf(actions: readonly CompiledAction[]): Branch {
    const { layout } = this;
    const { add, question } = layout;
    const { event, weighted, sources } = actions[0]!;
    const random = layout.paramsOf(event, question.randomParams);
    const others = this.unseen(layout.paramsOf(event).filter((name) => !random.includes(name)));
    const outcomes = add.any(actions.map(({ full, edges }) => add.andExists(full, weighted ? ONE : edges, others)));
    const drawn = layout.bits(random).cube;
    const all = add.and(layout.unit.cube, layout.next.cube);
    const results = add.exists(all, weighted ? add.and(drawn, layout.bits([STATE], NEXT).cube) : drawn);
    const enabled = add.and(add.exists(outcomes, add.and(all, drawn)), weighted ? sources : ONE);
    return { event, actions, weighted, enabled, outcomes, results };
  }
}
