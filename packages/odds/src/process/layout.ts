// Which bits of the diagrams hold configurations, offers and units, and how to read them back.
import { ONE, Space, ZERO, pinned } from '@efa/algebra/internal/bdd';
import type { Bdd, Declared, Point } from '@efa/algebra/internal/bdd';
import type { Configuration, Parameter, Sort, Term, Type, Unit, Value, Variable } from '@efa/core';
import { and, equal, holds, isTrue, rational, reference, sortOf } from '@efa/core/internal';
import type { Budget, Region } from '@efa/core/internal';
import { AddKernel } from '../diagrams/add.js';
import { SIDE } from '../question.js';
import type { Question } from '../question.js';
import { SEARCH } from '../tuning.js';
import { actionsOf, disclosuresOf, paramName, visibilitiesOf } from './actions.js';
import type { Action, Visibility } from './actions.js';
import { finiteTypesOf } from './finite.js';
import type { FiniteTypes } from './finite.js';

export const [STATE, OFFER, SHAPE] = ['#state', '#offer', '#shape'];
/** The copies of a variable, as offsets from its levels: its next value, its start value, and two more values of the secret. */
export const [NEXT, START, OTHER, SPARE] = [1, 2, 3, 4];
/** The copy of an offer or a unit that holds the one at this place in a run. Later ones lie lower, and all above the current one. */
export const pastOffset = (index: number): number => index - SEARCH.unrolledUnits;
const STRIDE = SEARCH.unrolledUnits + SPARE + 1;
/** The first two shapes: a silent step, and the unit that says that nothing happens. */
export const [SILENT, NOTHING] = [0, 1];

/** Some levels, which ascend, and their cube. */
export interface Bits {
  readonly levels: readonly number[];
  readonly cube: Bdd;
}

export interface Offer {
  readonly event: number;
  readonly values: ReadonlyMap<string, Value>;
}

/** An offer, where the model has inputs, and the unit that followed. It has none if nothing happened. */
export interface Move {
  readonly offer: Offer | undefined;
  readonly unit: Unit | undefined;
}

/** Units that have the same name, or none, and values of the same sorts. `slots` are the variables that hold those. */
interface Shape {
  readonly event: string | undefined;
  readonly sorts: readonly Sort[];
  readonly slots: readonly string[];
}

const upTo = (count: number): Type => ({ kind: 'int', min: 0n, max: BigInt(Math.max(0, count - 1)) });

function predicatesIn(region: Region): Term[] {
  if (region.op === 'when') return [holds(region.predicate)];
  if (region.op === 'states') return [];
  return region.op === 'not' ? predicatesIn(region.region) : region.regions.flatMap(predicatesIn);
}

function widened(a: Type | undefined, b: Type): Type {
  if (a?.kind === 'enum' && b.kind === 'enum')
    return { kind: 'enum', members: [...new Set([...a.members, ...b.members])] };
  if (a?.kind !== 'int' || b.kind !== 'int') return b;
  return { kind: 'int', min: a.min! < b.min! ? a.min! : b.min!, max: a.max! > b.max! ? a.max! : b.max! };
}

export class Layout {
  readonly add: AddKernel;
  readonly space: Space;
  readonly actions: readonly Action[];
  readonly finite: FiniteTypes;
  /** The names of all that a configuration holds, and of the part that some step changes. */
  readonly variables: readonly string[];
  readonly writes: readonly string[];
  readonly configuration: Bits;
  readonly written: Bits;
  readonly next: Bits;
  readonly offer: Bits;
  readonly unit: Bits;
  /** The offer and the unit together. */
  readonly move: Bits;
  private readonly inputs: readonly number[];
  private readonly shapes: Shape[] = [SILENT, NOTHING].map(() => ({ event: undefined, sorts: [], slots: [] }));
  /** For each event, its ways to be seen and their shapes. */
  private readonly showings = new Map<number, (Visibility & { shape: number })[]>();

  constructor(
    readonly question: Question,
    budget: Budget,
    bits: number,
  ) {
    const { model, sides, inputs } = question;
    const actions = (this.actions = actionsOf(model, budget));
    const events = new Set([...actions.map(({ event }) => event), ...inputs.keys()]);
    const visibilities = new Map([...events].map((event) => [event, visibilitiesOf(question, event)]));
    const regions = sides ? [sides.secret, sides.nonSecret].flatMap(predicatesIn) : [];
    this.finite = finiteTypesOf(question, actions, visibilities, regions, bits);
    this.inputs = [...inputs.keys()];
    const slots = this.findShapes(visibilities);

    const variables = [...model.variables, ...(sides ? [SIDE] : [])].map(({ name }) => name);
    this.variables = [STATE, ...variables];
    this.writes = [...new Set([STATE, ...actions.flatMap(({ updates }) => updates.map(([{ name }]) => name))])];
    const declared: Declared[] = [
      { name: OFFER, type: upTo(inputs.size), first: true },
      ...(sides ? [{ ...SIDE, first: true }] : []),
      { name: STATE, type: upTo(model.states.length), first: true },
      { name: SHAPE, type: upTo(this.shapes.length), first: true },
      ...[...this.finite.types, ...slots].map(([name, type]) => ({ name, type, passing: !variables.includes(name) })),
    ];
    const guides = [
      ...actions.map(({ condition, updates }) =>
        and([condition, ...updates.map(([{ name }, value]) => equal(reference(name, value.sort), value))]),
      ),
      ...[...events].flatMap((event) => this.showings.get(event)!.map((own) => this.showing(event, own))),
      ...disclosuresOf(question).flatMap(({ terms }) => terms),
      ...regions,
      holds(model.initially),
    ];
    this.add = new AddKernel({ interrupt: () => budget.spendBounded() });
    this.space = new Space(this.add, declared, guides, STRIDE);

    const chosen = this.inputs.flatMap((event) => this.paramsOf(event, inputs));
    const shown = [SHAPE, ...this.shapes.flatMap((shape) => shape.slots)].filter((name) => !chosen.includes(name));
    this.configuration = this.bits(this.variables);
    this.written = this.bits(this.writes);
    this.next = this.bits(this.writes, NEXT);
    this.offer = this.bits([OFFER, ...chosen]);
    this.unit = this.bits(shown);
    this.move = this.bits([OFFER, ...chosen, ...shown]);
  }

  /** What must survive when the kernel frees nodes. */
  get roots(): Bdd[] {
    return [this.configuration, this.written, this.next, this.offer, this.unit, this.move].map(({ cube }) => cube);
  }

  bits(names: readonly string[], offset = 0): Bits {
    const levels = [...new Set(names)].flatMap((name) => this.space.levels(name, offset)).sort((a, b) => a - b);
    return { levels, cube: this.add.cube(levels) };
  }

  /** The variables for an event's parameters, or for those of them that a table lists. */
  paramsOf(event: number, among?: ReadonlyMap<number, ReadonlySet<string>>): string[] {
    const { params } = this.question.model.events[event]!;
    return params.filter(({ name }) => !among || among.get(event)?.has(name)).map((own) => paramName(event, own));
  }

  /** Where a variable that holds an index has this one. */
  indexIs(name: string, index: number, offset = 0): Bdd {
    const levels = this.space.levels(name, offset);
    return pinned(this.add, levels, new Set(levels.filter((_, bit) => (index >> bit) & 1)));
  }

  /** Where two copies of some variables agree. */
  agree(names: readonly string[], offset: number): Bdd {
    const { add, space } = this;
    return add.all(names.map((name) => space.words.equal(space.word(name), space.word(name, offset))));
  }

  region(region: Region): Bdd {
    const { add } = this;
    if (region.op === 'states') return add.any(region.states.map((state) => this.indexIs(STATE, state)));
    if (region.op === 'when') return this.space.compile(holds(region.predicate));
    if (region.op === 'not') return this.region(region.region) ^ 1;
    const parts = region.regions.map((part) => this.region(part));
    return region.op === 'and' ? add.all(parts) : add.any(parts);
  }

  /** Where this event may happen, for all that the offer says. */
  offered(event: number): Bdd {
    const index = this.inputs.indexOf(event);
    return index < 0 ? ONE : this.indexIs(OFFER, index);
  }

  /** The offers that there are. */
  offers(): Bdd {
    const { add, space, inputs, question } = this;
    const domainOf = (event: number): Bdd => space.domain(this.paramsOf(event, question.inputs));
    return inputs.length === 0 ? ONE : add.any(inputs.map((event) => add.and(this.offered(event), domainOf(event))));
  }

  /** The units of a shape. Slots that it does not use are 0, so that each unit is one value of the bits. */
  shaped(shape: number): Bdd {
    const used = new Set([SHAPE, ...this.shapes[shape]!.slots].flatMap((name) => this.space.levels(name)));
    const unused = this.unit.levels.filter((level) => !used.has(level));
    return this.add.and(this.indexIs(SHAPE, shape), pinned(this.add, unused, new Set()));
  }

  /** Relates an event's parameters to the unit that they show. */
  shows(event: number): Bdd {
    const { add, space } = this;
    const ways = this.showings.get(event)!;
    return add.any(ways.map((own) => add.and(this.shaped(own.shape), space.compile(this.showing(event, own)))));
  }

  /** The units by which the intruder sees that an input was taken. */
  taken(event: number): Bdd {
    return this.showings.get(event)!.reduce((all, { shape }) => this.add.or(all, this.indexIs(SHAPE, shape)), ZERO);
  }

  valueAt({ name, type }: Variable, point: Point, offset = 0): Value {
    return this.slotAt(name, sortOf(type), point, offset);
  }

  paramsAt(event: number, point: Point): Value[] {
    const { params } = this.question.model.events[event]!;
    return params.map((param) => this.slotAt(paramName(event, param), sortOf(param.type), point));
  }

  configurationAt(point: Point): Configuration {
    const variables = this.question.model.variables.map((variable) => this.valueAt(variable, point));
    return { state: Number(this.space.valueAt(STATE, point)), variables };
  }

  offerAt(point: Point): Offer | undefined {
    const { model, inputs } = this.question;
    const event = this.inputs[Number(this.space.valueAt(OFFER, point))];
    if (event === undefined) return undefined;
    const values = this.paramsAt(event, point);
    const all = model.events[event]!.params.map(({ name }, i) => [name, values[i]!] as const);
    return { event, values: new Map(all.filter(([name]) => inputs.get(event)!.has(name))) };
  }

  /** `undefined` if the step is silent, or nothing happens. */
  unitAt(point: Point): Unit | undefined {
    const index = Number(this.space.valueAt(SHAPE, point));
    if (index <= NOTHING) return undefined;
    const { event, sorts, slots } = this.shapes[index]!;
    const values = slots.map((slot, i) => this.slotAt(slot, sorts[i]!, point));
    return { ...(event !== undefined && { event }), values, sorts };
  }

  moveAt(point: Point): Move {
    return { offer: this.offerAt(point), unit: this.unitAt(point) };
  }

  private slotAt(name: string, sort: Sort, point: Point, offset = 0): Value {
    const value = this.space.valueAt(name, point, offset);
    return sort === 'real' ? rational.of(value ? 1n : 0n) : value;
  }

  private showing(event: number, { seen, when, shape }: Visibility & { shape: number }): Term {
    const { slots, sorts } = this.shapes[shape]!;
    const both = (param: Parameter, i: number): Term =>
      equal(reference(slots[i]!, sorts[i]!), reference(paramName(event, param), sorts[i]!));
    return and([when, ...seen.map(both)]);
  }

  /** Gives the slots that are no parameters. A named event that always shows the same parameters needs none. */
  private findShapes(visibilities: ReadonlyMap<number, readonly Visibility[]>): Map<string, Type> {
    const slots = new Map<string, Type>();
    const indexes = new Map([[JSON.stringify([undefined, []]), SILENT]]);
    for (const [index, ways] of visibilities) {
      const { name, seen: isNamed } = this.question.model.events[index]!;
      const event = isNamed ? name : undefined;
      const showings = ways.map((way) => {
        const sorts = way.seen.map(({ type }) => sortOf(type));
        const params = way.seen.map((param) => paramName(index, param));
        const key = JSON.stringify([event, sorts]);
        const shape = indexes.get(key) ?? this.shapes.length;
        const own = isNamed && isTrue(way.when) ? params : sorts.map((_, i) => `#seen ${shape} ${i}`);
        indexes.set(key, shape);
        this.shapes[shape] = { event, sorts, slots: own };
        if (own !== params)
          own.forEach((slot, i) => slots.set(slot, widened(slots.get(slot), this.finite.types.get(params[i]!)!)));
        return { ...way, shape };
      });
      this.showings.set(index, showings);
    }
    return slots;
  }
}
