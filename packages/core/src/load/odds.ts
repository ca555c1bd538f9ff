// The keys about odds: `random`, and the limits of `guessing` and `deniability`.
import { compileExpression } from '../expression/compile.js';
import { evaluate } from '../expression/evaluate.js';
import * as rational from '../expression/rational.js';
import type { Rational } from '../expression/rational.js';
import { freeVariables, isTrue } from '../expression/term.js';
import { sizeOf } from '../expression/types.js';
import type { Check, Event, EventParams, Model, OddsProperty, Variable } from '../model/model.js';
import type { Declarations } from './declarations.js';
import type { Path } from './document.js';
import type { LinkedFile } from './link/typed-file.js';
import { nameOf, quote } from './reader.js';
import type { Reader } from './reader.js';
import { byEvent, distinct, eventLabels, readParameter, readVariable } from './references.js';
import type { CheckKey } from './schema.js';

type Fields = { readonly [key in CheckKey]?: unknown };

const ONE = rational.of(1n);

/** What an imported file draws at random it draws here too, since that is part of its system. */
export function readRandom(
  reader: Reader,
  declared: Declarations,
  list: unknown,
  files: readonly LinkedFile[],
  inputs: readonly EventParams[],
): Model['random'] {
  const isChosen = ({ event, params }: EventParams): boolean =>
    inputs.some(
      (own) => own.event === event && own.params.some(({ name }) => params.some((param) => param.name === name)),
    );
  const own = reader.items(list ?? undefined, ['random'], (item, path): (Variable | EventParams)[] | undefined => {
    const name = nameOf(item);
    if (!declared.scope().names.has(name) && eventLabels(reader, declared).has(name)) {
      const advice = 'Name one of its parameters as event.parameter, or give its transitions a "weight".';
      return reader.error('unknown-variable', `${quote(name)} is an event. ${advice}`, path);
    }
    const params = readParameter(reader, declared, item, path);
    const named = params === false ? readVariable(reader, declared, item, path) : params;
    if (named?.flatMap((one) => ('event' in one ? one.params : [one])).some(({ type }) => sizeOf(type) === undefined))
      return reader.error('invalid-type', `${quote(name)} is random, so it needs a finite type, such as 0..999.`, path);
    if (params && params.some(isChosen))
      return reader.error(
        'invalid-value',
        `${quote(name)} is in "inputs", so the intruder chooses it. It cannot be random too.`,
        path,
      );
    return named;
  });
  const inherited = files.flatMap(({ model, renaming }) => [
    ...(model.random?.variables ?? []).map((variable) => renaming.variable(variable)),
    ...(model.random?.params ?? []).map(({ event, params }) => ({
      event: declared.events.indexOf(model.events[event]!.name)!,
      params: params.map((param) => renaming.variable(param)),
    })),
  ]);
  if (inherited.some((one) => 'event' in one && isChosen(one)))
    reader.error('invalid-value', 'An imported file draws one of these parameters at random.', ['inputs']);
  const all = [...own.flat(), ...inherited];
  if (all.length === 0) return undefined;
  const named = new Set(distinct(all.filter((one) => 'name' in one)).map(({ name }) => name));
  return {
    variables: declared.variables.filter(({ name }) => named.has(name)),
    params: byEvent(
      declared,
      all.filter((one) => 'event' in one),
    ),
  };
}

/** A constant expression for a number. */
function readNumber(
  reader: Reader,
  declared: Declarations,
  text: unknown,
  path: Path,
  wanted: string,
  fits: (value: Rational) => boolean,
): Rational | undefined {
  if (text === null) return undefined;
  const sort = path.at(-1) === 'within' ? 'int' : 'real';
  const { term, problems } = compileExpression(String(text), sort, declared.scopeOf([]));
  const found = term && freeVariables(term).size === 0 ? evaluate(term, new Map()) : undefined;
  const value = typeof found === 'bigint' ? rational.of(found) : (found as Rational | undefined);
  if (value && fits(value)) return value;
  const cause = problems.find(({ code }) => code === 'unknown-name')?.message.replace(/ There is no .*/, '');
  return reader.error('invalid-value', `${String(path.at(-1))} must be ${wanted}.${cause ? ` ${cause}` : ''}`, path);
}

export function readOddsLimit(
  reader: Reader,
  declared: Declarations,
  property: OddsProperty,
  fields: Fields,
  path: Path,
): Pick<Check, 'odds'> {
  const given = (keys: readonly CheckKey[]): CheckKey[] => keys.filter((key) => fields[key] !== undefined);
  const [side] = given(['secret', 'secretWhen', 'nonSecret', 'nonSecretWhen']);
  if (side && fields.secretValue !== undefined)
    reader.error(
      'unknown-key',
      `${side} does not go with secretValue. Give it a check of its own.`,
      [...path, side],
      'key',
    );
  else if (side && fields.mayLearn !== undefined)
    reader.error('unknown-key', 'mayLearn goes with secretValue.', [...path, 'mayLearn'], 'key');
  const isGuessing = property === 'guessing';
  if (isGuessing && fields.within === undefined)
    reader.error('missing-key', 'guessing needs "within", the number of units after which the intruder guesses.', path);
  if (isGuessing && fields.atMost === undefined)
    reader.error(
      'missing-key',
      'guessing needs "atMost", the greatest probability of a right guess that you accept.',
      path,
    );

  const read = (key: CheckKey, wanted: string, fits: (value: Rational) => boolean): Rational | undefined =>
    fields[key] === undefined ? undefined : readNumber(reader, declared, fields[key], [...path, key], wanted, fits);
  const units = read('within', 'a whole number, 0 or more', ({ num }) => num >= 0n);
  const limit = isGuessing
    ? read('atMost', 'a probability from 0 to 1, such as 0.6 or 4/10000', ({ num, den }) => num >= 0n && num <= den)
    : read('ratio', '1 or more, such as 3 or 1.1', ({ num, den }) => num >= den);
  if (isGuessing && limit && rational.compare(limit, ONE) === 0)
    reader.report('warning', 'trivial-check', 'No probability is above 1, so this check cannot fail.', [
      ...path,
      'atMost',
    ]);
  if (units?.num === 0n)
    reader.report('warning', 'trivial-check', 'With "within: 0" the intruder sees nothing of a run.', [
      ...path,
      'within',
    ]);
  const within = units && Math.min(Number(units.num), Number.MAX_SAFE_INTEGER);
  return { odds: { property, ...(within !== undefined && { within }), limit: limit ?? ONE } };
}

/** An intruder knows what it sends. Only odds depend on that, so only their checks require it. */
export function requireSeenInputs(
  reader: Reader,
  events: readonly Event[],
  inputs: readonly EventParams[],
  checks: readonly Check[],
): void {
  for (const { odds, observer, mayLearn = [], name: check, location } of checks) {
    if (!odds) continue;
    const refuse = (message: string): void =>
      void reader.diagnostics.push({
        file: location.file ?? reader.file,
        severity: 'error',
        code: 'invalid-value',
        message,
        location,
      });
    for (const { event, params } of inputs) {
      const { name, seen, params: all } = (observer?.events ?? events)[event]!;
      const hidden = all.find((own) => !isTrue(own.seenWhen) && params.some((param) => param.name === own.name));
      const label = seen ? hidden && `${name}.${hidden.name}` : name;
      if (label) refuse(`${quote(label)} is in "inputs", so the observer of ${quote(check)} must see it.`);
    }
    for (const { term, event } of mayLearn) {
      if (event === undefined) continue;
      const { name, params } = events[event]!;
      const chosen = inputs.find((own) => own.event === event)?.params ?? [];
      const other = params.find(
        (own) => freeVariables(term).has(`${name}.${own.name}`) && !chosen.some((param) => param.name === own.name),
      );
      if (other)
        refuse(
          `With deniability, mayLearn may read only parameters that the intruder chooses. Add ${name}.${other.name} to "inputs".`,
        );
    }
  }
}
