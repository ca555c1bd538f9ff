// Secrets that arrive during a run, and an intruder who knows some start values, each straight from its definition.
import fc from 'fast-check';
import { BruteForceOfStarts } from './brute-force-starts.js';
import { attempt } from './brute-force.js';
import { predicate } from './random-model.js';

const keyOf = (value) => JSON.stringify(value);
const distinct = (items) =>
  [...new Map(items.map((item) => [keyOf(item), item])).entries()].sort().map(([, item]) => item);
const only = (values, names) => Object.fromEntries(names.map((name) => [name, values[name]]));
const valuations = (names) =>
  names.reduce(
    (all, { name, values }) => all.flatMap((rest) => values.map((value) => ({ ...rest, [name]: value }))),
    [{}],
  );

/** A check lists its secret parameters as `event.parameter` in `secretValue`, and may have `secretEvents` and `knows`. */
export class BruteForceOfQuestions extends BruteForceOfStarts {
  eventOf(step) {
    return this.model.transitions[step.transition].event;
  }

  /** The same model for an intruder who knows the values that some variables have here. */
  knowing({ knows = [] }, values) {
    const agrees = (node) =>
      knows.every((name) => String(this.configurations[node].values[name]) === String(values[name]));
    return Object.assign(Object.create(this), { initial: this.initial.filter(agrees) });
  }

  shortestLeak(check, limit) {
    const { knows = [], ...rest } = check;
    if (knows.length > 0) {
      const worlds = distinct(this.initial.map((node) => only(this.configurations[node].values, knows)));
      const lengths = worlds.map((values) => this.knowing(check, values).shortestLeak(rest, limit));
      return lengths.includes(null) ? null : lengths.sort((a, b) => a - b)[0];
    }
    return hasSecretSteps(check) ? this.shortestOfSteps(check, limit) : super.shortestLeak(check, limit);
  }

  accepts(check, witness) {
    const { knows = [], ...rest } = check;
    if (knows.length > 0) return this.knowing(check, witness.start.variables).accepts(rest, witness);
    if (check.secretEvents)
      return Object.getPrototypeOf(BruteForceOfStarts.prototype).accepts.call(this, check, witness);
    if (!hasSecretSteps(check)) return super.accepts(check, witness);
    const { starts, letters, next, leaks } = this.ofSteps(check);
    const is = (values, literals) => Object.entries(values).every(([name, own]) => String(own) === literals[name]);
    let states = starts.filter(({ own, other }) => is(own, witness.start.variables) && is(other, witness.ruledOut));
    for (const { transition, params, ruledOut } of witness.run) {
      const step = this.steps.flat().find((own) => own.transition === transition && is(own.params, params));
      const letter = ruledOut
        ? letters.find(
            ({ event, unit, values }) =>
              event === this.eventOf(step).name && unit === step.unit && is(values, ruledOut),
          )
        : step.unit && { unit: step.unit };
      if (letter) states = states.map((state) => next(state, letter));
    }
    return states.some(leaks);
  }

  machine(check) {
    if (!check.secretEvents) return super.machine(check);
    const innocent = Object.assign(Object.create(this), {
      steps: this.steps.map((own) => own.filter((step) => !check.secretEvents.includes(this.eventOf(step).name))),
    });
    return {
      isSecret: () => true,
      starts: [{ real: this.close(this.initial), cover: innocent.close(this.initial) }],
      next: ({ real, cover }, unit) => [{ real: this.after(real, unit), cover: innocent.after(cover, unit) }],
      leaks: ({ real, cover }) => real.length > 0 && cover.length === 0,
    };
  }

  /** A letter is a unit, or a secret step with what it shows and its values in the other secret. */
  ofSteps({ secretValue, mayLearn = [] }) {
    const variables = secretValue.filter((name) => !name.includes('.'));
    const secretOf = (event) => event.params.filter(({ name }) => secretValue.includes(`${event.name}.${name}`));
    const isSecret = (step) => secretOf(this.eventOf(step)).length > 0;
    const labelled = (event, values) =>
      Object.fromEntries(Object.entries(values).map(([name, own]) => [`${event}.${name}`, own]));
    const excuses = (own, other, event) =>
      mayLearn.some(({ run, reads }) => {
        const params = reads.filter((name) => name.includes('.'));
        const open = params.filter((name) => !secretValue.includes(name));
        const events = (open.length > 0 ? open : params).map((name) => name.split('.')[0]);
        const isDue = event === undefined ? events.length === 0 : events.includes(event);
        return isDue && reads.every((name) => name in own) && attempt(run, own) !== attempt(run, other);
      });
    const read = mayLearn.flatMap(({ reads }) => reads);
    const kept = (values) =>
      only(
        values,
        secretValue.filter((name) => name in values && (read.includes(name) || variables.includes(name))),
      );
    const fits = (step, { event, unit }) =>
      step.unit === unit && (isSecret(step) ? this.eventOf(step).name : undefined) === event;
    const has = (step, values = {}) => Object.entries(values).every(([name, value]) => step.params[name] === value);
    const closure = (items, successors) => {
      const reached = new Map(items.map((item) => [keyOf(item), item]));
      for (const item of reached.values())
        for (const next of successors(item)) if (!reached.has(keyOf(next))) reached.set(keyOf(next), next);
      return distinct([...reached.values()]);
    };
    const realAfter = ({ node, own, other }, letter) =>
      this.steps[node]
        .filter((step) => fits(step, letter))
        .flatMap((step) => {
          const { name } = this.eventOf(step);
          const [mine, theirs] = [
            { ...own, ...labelled(name, step.params) },
            { ...other, ...labelled(name, { ...step.params, ...letter.values }) },
          ];
          return excuses(mine, theirs, name) ? [] : [{ node: step.to, own: kept(mine), other: kept(theirs) }];
        });
    const targets = (node, allows) => this.steps[node].filter(allows).map(({ to }) => to);
    const settled = ({ real, cover, possible, ...rest }) => ({
      ...rest,
      real: closure(real, (item) => realAfter(item, { unit: '' })),
      cover: closure(cover, (node) => targets(node, (step) => fits(step, { unit: '' }))),
      possible: closure(possible, (node) => targets(node, (step) => !isSecret(step))),
    });
    const groups = this.byValue({ secretValue: variables });
    return {
      letters: [
        ...this.units.map((unit) => ({ unit })),
        ...distinct(
          this.steps
            .flat()
            .filter(isSecret)
            .flatMap((step) =>
              valuations(secretOf(this.eventOf(step))).map((values) => ({
                event: this.eventOf(step).name,
                unit: step.unit,
                values,
              })),
            ),
        ),
      ],
      starts: groups.flatMap(({ value: own, nodes }) =>
        groups
          .filter(({ value }) => !excuses(own, value, undefined))
          .map(({ value: other, nodes: cover }) =>
            settled({ own, other, real: nodes.map((node) => ({ node, own, other })), cover, possible: cover }),
          ),
      ),
      next: ({ real, cover, possible }, letter) =>
        settled({
          real: real.flatMap((item) => realAfter(item, letter)),
          cover: cover.flatMap((node) => targets(node, (step) => fits(step, letter) && has(step, letter.values))),
          possible: letter.event
            ? possible.flatMap((node) =>
                targets(node, (step) => this.eventOf(step).name === letter.event && has(step, letter.values)),
              )
            : possible,
        }),
      leaks: ({ real, cover, possible }) => real.length > 0 && possible.length > 0 && cover.length === 0,
    };
  }

  /** Whether a run that shows just these units rules out another list of secret values. */
  leaksAfter(check, units) {
    const { starts, letters, next, leaks } = this.ofSteps(check);
    const after = (state, unit) => letters.filter((own) => own.unit === unit).map((letter) => next(state, letter));
    const closed = (states) => {
      const all = new Map(states.map((state) => [keyOf(state), state]));
      for (const state of all.values()) for (const own of after(state, '')) all.set(keyOf(own), own);
      return [...all.values()].filter(({ real }) => real.length > 0);
    };
    return units
      .reduce((states, unit) => closed(states.flatMap((own) => after(own, unit))), closed(starts))
      .some(leaks);
  }

  shortestOfSteps(check, limit = Infinity) {
    const { starts, letters, next, leaks } = this.ofSteps(check);
    const seen = new Set();
    const isNew = (state) =>
      state.real.length > 0 && state.possible.length > 0 && !seen.has(keyOf(state)) && seen.add(keyOf(state));
    const after = (state, shows) =>
      letters.filter(({ unit }) => Boolean(unit) === shows).map((letter) => next(state, letter));
    for (let length = 0, frontier = starts.filter(isNew); frontier.length > 0; length++) {
      for (const state of frontier) {
        if (leaks(state)) return length;
        if (seen.size > limit) return null;
        frontier.push(...after(state, false).filter(isNew));
      }
      frontier = frontier.flatMap((state) => after(state, true)).filter(isNew);
    }
    return undefined;
  }
}

const hasSecretSteps = ({ secretValue = [] }) => secretValue.some((name) => name.includes('.'));

const names = (items, options) =>
  fc.subarray(
    items.map(({ name }) => name),
    options,
  );

/** One check about some events, and one about some parameters if the model has any. */
export function laterSecrets({ events, variables }) {
  const property = 'noninterference';
  const ofEvents = names(events, { minLength: 1, maxLength: 2 }).map((secretEvents) => ({ property, secretEvents }));
  const labelled = (event) => event.params.map((param) => ({ ...param, name: `${event.name}.${param.name}` }));
  const params = events.flatMap(labelled);
  if (params.length === 0) return fc.tuple(ofEvents);
  const ofParams = fc
    .tuple(
      fc.subarray(params, { minLength: 1, maxLength: Math.min(2, params.length) }),
      fc.subarray(variables, { maxLength: Math.min(1, variables.length) }),
    )
    .chain(([own, starts]) => {
      const secret = [...own, ...starts];
      const told = events.map((event) => {
        const scope = [...new Map([...secret, ...labelled(event)].map((item) => [item.name, item])).values()];
        return predicate(scope).map(({ text, run }) => ({
          text,
          run,
          reads: scope.map(({ name }) => name).filter((name) => text.split(/[^\w.]+/).includes(name)),
        }));
      });
      return fc
        .array(fc.oneof(...told), { maxLength: 2 })
        .map((mayLearn) => ({ property, secretValue: secret.map(({ name }) => name), mayLearn }));
    });
  return fc.tuple(ofEvents, ofParams);
}

/** The same checks, for an intruder who knows some variables. */
export const knowing = (checks, { variables }, minLength = 1) =>
  fc.tuple(
    ...checks.map((check) =>
      names(variables, { minLength, maxLength: Math.min(1, variables.length) }).map((knows) => ({ ...check, knows })),
    ),
  );

/** Gives each check the model's observer as its own, with what it knows. The model's is then one that must not count. */
export const withOwnObservers = ({ observer, checks, ...definition }) => ({
  ...definition,
  observer: { events: 'none', values: false },
  checks: checks.map(({ knows, ...check }) => ({ ...check, observer: { ...observer, knows } })),
});
