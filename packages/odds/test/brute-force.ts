// Odds from their definition: every configuration, offer, value and observation is listed. It shares only core's evaluator.
import { fire } from '@efa/core';
import {
  allValues,
  assign,
  evaluate,
  isInitial,
  memberOf,
  observedBy,
  rational,
  regionsOf,
  unitOf,
} from '@efa/core/internal';

const { add, subtract, multiply, divide, compare, of } = rational;
const [ZERO, ONE] = [of(0n), of(1n)];
const INFINITE = { num: 1n, den: 0n };

export class OpenChoice extends Error {}
/** Fractions of many digits would take minutes here. */
export class TooLong extends Error {}

const key = (data) => JSON.stringify(data, (_, item) => (typeof item === 'bigint' ? `${item}n` : item));
const tuples = (lists) => lists.reduce((all, list) => all.flatMap((head) => list.map((item) => [...head, item])), [[]]);
const sum = (values) => [...values].reduce(add, ZERO);
const greatest = (values) => [...values].reduce((a, b) => (compare(a, b) < 0 ? b : a), ZERO);
const has = (list, { name }) => list?.some((own) => own.name === name) ?? false;

function bump(map, at, value) {
  map.set(at, add(map.get(at) ?? ZERO, value));
  if (map.get(at).den > 1n << 96n) throw new TooLong();
}

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) groups.set(key(keyOf(item)), [...(groups.get(key(keyOf(item))) ?? []), item]);
  return [...groups.values()];
}

export class BruteForce {
  configurations = new Map();
  units = new Map();

  constructor(whole, check) {
    const model = (this.model = observedBy(whole, check));
    this.check = check;
    this.offers = model.inputs?.flatMap(({ event, params }) =>
      tuples(params.map(({ type }) => allValues(type))).map((values) => ({ event, values: assign(params, values) })),
    ) ?? [undefined];
    this.worlds = this.start();
  }

  name(configuration) {
    this.configurations.set(key(configuration), configuration);
    return key(configuration);
  }

  /** For each value of the known variables that have no odds, the weighted starts. */
  start() {
    const { model, check } = this;
    const valuesOf = ({ at }, variables = []) => at.variables.filter((_, i) => has(variables, model.variables[i]));
    const initial = model.initial
      .flatMap((state) =>
        tuples(model.variables.map(({ type }) => allValues(type))).map((variables) => ({ state, variables })),
      )
      .filter((at) => isInitial(model, at));
    const starts = check.secretValue
      ? initial.map((at) => ({ at, secret: valuesOf({ at }, check.secretValue) }))
      : Object.entries(regionsOf(check)).flatMap(([secret, region]) =>
          initial.filter(memberOf(model, region)).map((at) => ({ at, secret })),
        );
    if (!check.secretValue && groupBy(starts, ({ secret }) => secret).length < 2) throw new OpenChoice();
    const drawn = (own) => [own.secret, valuesOf(own, model.random?.variables)];
    const given = (check.knows ?? []).filter((variable) =>
      groupBy(starts, drawn).some((group) => groupBy(group, (own) => valuesOf(own, [variable])).length > 1),
    );
    return groupBy(starts, (own) => valuesOf(own, given)).map((world) => {
      if (groupBy(world, drawn).length < world.length) throw new OpenChoice();
      const secrets = groupBy(world, ({ secret }) => secret);
      return secrets.flatMap((group) =>
        group.map((own) => ({
          ...own,
          known: valuesOf(own, check.knows),
          weight: of(1n, BigInt(secrets.length * group.length)),
        })),
      );
    });
  }

  /** One step, as a list of [unit, next configuration, probability]. A silent step has no unit. */
  step(from, offer) {
    const { model } = this;
    const ways = model.transitions.flatMap(({ event, weight }, transition) => {
      if (model.inputs?.some((own) => own.event === event) && offer.event !== event) return [];
      const { params } = model.events[event];
      const random = model.random?.params.find((own) => own.event === event)?.params;
      const choices = params.map(({ name, type }) =>
        offer?.event === event && offer.values.has(name) ? [offer.values.get(name)] : allValues(type),
      );
      return tuples(choices).flatMap((values) => {
        const next = fire(model, this.configurations.get(from), { transition, params: values });
        const unit = unitOf(model.events[event], values);
        const draw = values.filter((_, i) => has(random, params[i]));
        return next ? [{ transition, event, weight, draw, outcome: [unit && key(unit), this.name(next)] }] : [];
      });
    });
    if (ways.length === 0) return [['nothing', from, ONE]];
    if (groupBy(ways, ({ outcome }) => outcome).length === 1) return [[...ways[0].outcome, ONE]];
    const isWeighted = ways.every(({ weight }) => weight);
    if (!isWeighted && ways.some(({ weight, event }) => weight || event !== ways[0].event)) throw new OpenChoice();
    const branches = isWeighted ? groupBy(ways, ({ transition }) => transition) : [ways];
    const total = sum(branches.map(([{ weight = ONE }]) => weight));
    return branches.flatMap((branch) => {
      const draws = groupBy(branch, ({ draw }) => draw);
      if (draws.some((same) => groupBy(same, ({ outcome }) => outcome).length > 1)) throw new OpenChoice();
      return draws.map(([{ outcome, weight = ONE }]) => [
        ...outcome,
        divide(weight, multiply(total, of(BigInt(draws.length)))),
      ]);
    });
  }

  /** One unit, by Gauss-Jordan elimination of the silent steps. */
  unit(from, offer) {
    const id = (at) => `${at} ${this.offers.indexOf(offer)}`;
    if (this.units.has(id(from))) return this.units.get(id(from));
    const rows = new Map([[from, undefined]]);
    for (const at of rows.keys()) {
      const row = new Map();
      for (const [unit, next, probability] of this.units.get(id(at)) ?? this.step(at, offer)) {
        bump(row, unit ? key([unit, next]) : next, probability);
        if (!unit && !rows.has(next)) rows.set(next, undefined);
      }
      rows.set(at, row);
    }
    for (const [at, row] of rows) {
      const leaving = subtract(ONE, row.get(at) ?? ZERO);
      if (leaving.num === 0n) throw new OpenChoice();
      row.delete(at);
      for (const [to, value] of row) row.set(to, divide(value, leaving));
      for (const other of rows.values()) {
        const share = other.get(at);
        other.delete(at);
        if (share) for (const [to, value] of row) bump(other, to, multiply(share, value));
      }
    }
    for (const [at, row] of rows)
      this.units.set(
        id(at),
        [...row].map(([to, probability]) => [...JSON.parse(to), probability]),
      );
    return this.units.get(id(from));
  }

  /** A belief is a list of one distribution over configurations for each secret. */
  answers(belief, offer) {
    const byUnit = new Map();
    belief.forEach((masses, secret) => {
      for (const [at, mass] of masses)
        for (const [unit, next, probability] of this.unit(at, offer)) {
          if (!byUnit.has(unit))
            byUnit.set(
              unit,
              belief.map(() => new Map()),
            );
          bump(byUnit.get(unit)[secret], next, multiply(mass, probability));
        }
    });
    return [...byUnit];
  }

  massesOf(starts) {
    return new Map(starts.map(({ at, weight }) => [this.name(at), weight]));
  }

  guessing(units) {
    const value = (belief, left) =>
      left === 0
        ? greatest(belief.map((masses) => sum(masses.values())))
        : greatest(
            this.offers.map((offer) => sum(this.answers(belief, offer).map(([, next]) => value(next, left - 1)))),
          );
    const beliefOf = (starts) => groupBy(starts, ({ secret }) => secret).map((group) => this.massesOf(group));
    return greatest(
      this.worlds.map((world) =>
        sum(groupBy(world, ({ known }) => known).map((starts) => value(beliefOf(starts), units))),
      ),
    );
  }

  explore(units) {
    let reached = new Set(this.worlds.flat().map(({ at }) => this.name(at)));
    for (let left = units; left > 0; left--)
      reached = new Set(
        [...reached].flatMap((at) => this.offers.flatMap((offer) => this.unit(at, offer).map(([, next]) => next))),
      );
  }

  excuses(a, b, offer) {
    const { model, check } = this;
    const params = [...(offer?.values ?? [])].map(([name, value]) => [
      `${model.events[offer.event].name}.${name}`,
      value,
    ]);
    const result = (term, { secret }) =>
      key(evaluate(term, new Map([...assign(check.secretValue, secret), ...params])));
    return (check.mayLearn ?? []).some(
      ({ term, event }) => event === offer?.event && result(term, a) !== result(term, b),
    );
  }

  deniability(units) {
    // A choice counts wherever a run meets it, even between secrets that are not compared.
    this.explore(units);
    let most = ONE;
    for (const starts of this.worlds.flatMap((world) => groupBy(world, ({ known }) => known))) {
      for (const [a, b] of tuples([0, 1].map(() => groupBy(starts, ({ secret }) => secret)))) {
        if (a[0].secret === b[0].secret || this.excuses(a[0], b[0], undefined)) continue;
        const totals = [a, b].map((group) => sum(group.map(({ weight }) => weight)));
        const visit = (belief, left) => {
          const [p, q] = belief.map((masses, i) => divide(sum(masses.values()), totals[i]));
          if (p.num > 0n) most = greatest([most, q.num === 0n ? INFINITE : divide(p, q)]);
          for (const offer of left > 0 ? this.offers : []) {
            for (const [unit, next] of this.answers(belief, offer)) {
              const isAnswered =
                offer && (unit === 'nothing' || JSON.parse(unit).event === this.model.events[offer.event].name);
              if (!isAnswered || !this.excuses(a[0], b[0], offer)) visit(next, left - 1);
            }
          }
        };
        visit([this.massesOf(a), this.massesOf(b)], units);
      }
    }
    return most;
  }
}
