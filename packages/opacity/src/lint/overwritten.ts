// `secretValue: batch` is about the value at the start. Where steps put hidden values into it, its author most likely meant those.
import { formatTerm } from '@efa/core';
import type { Check, Diagnostic, Model, Part, Term, Transition } from '@efa/core';
import { conjuncts, freeVariables, isTrue, mentions, observedBy, warningAt } from '@efa/core/internal';
import { shellOf } from '../revise.js';
import { wholeOf, yamlList, yamlName } from './words.js';

type Step = Transition | Part;

interface Write {
  readonly step: Step;
  readonly value: Term;
  readonly replaces: boolean;
}

interface Inflow {
  /** A hidden `value`, which `secretValue` can name; an `event` that is not seen; or a `choice` between steps of one event. */
  readonly kind: 'value' | 'event' | 'choice';
  readonly source: string;
  readonly variable: string;
  readonly line: number;
}

function writesOf(steps: readonly Step[]): Map<string, Write[]> {
  const writes = new Map<string, Write[]>();
  for (const step of steps)
    for (const { variable, value, when } of step.update ?? []) {
      const { name } = variable;
      const replaces = when !== undefined || !mentions(value, name);
      (writes.get(name) ?? writes.set(name, []).get(name)!).push({ step, value, replaces });
    }
  return writes;
}

/** The writes for which another, with the same key, sets a different value. */
function contested(writes: readonly Write[], keyOf: (step: Step) => string): Set<Write> {
  const values = new Map<string, Set<string>>();
  for (const { step, value } of writes)
    values.set(keyOf(step), (values.get(keyOf(step)) ?? new Set<string>()).add(formatTerm(value)));
  return new Set(writes.filter(({ step }) => values.get(keyOf(step))!.size > 1));
}

/** What is hidden, reaches a secret variable directly or through others, and is not named by the check. Values come first. */
function inflowsOf(model: Model, check: Check, onlyReplacing: boolean): Inflow[] {
  const { secretValue = [], secretParams = [], knows = [] } = check;
  if (secretValue.length === 0) return [];
  const { events, variables, initially, components, transitions } = observedBy(shellOf(model), check);
  const writes = writesOf(components?.flatMap(({ parts }) => parts) ?? transitions);
  const fixed = conjuncts(initially).flatMap((own) =>
    own.op === '==' && freeVariables(own).size === 1 ? [...freeVariables(own).keys()] : [],
  );
  const settled = new Set([...fixed, ...[...secretValue, ...knows].map(({ name }) => name)]);
  const inflows: Inflow[] = [];
  const reached = new Map<string, Pick<Inflow, 'variable' | 'line'> | undefined>(
    secretValue.map(({ name }) => [name, undefined]),
  );
  for (const [name, via] of reached) {
    const counted = (writes.get(name) ?? []).filter(({ replaces }) => replaces || via || !onlyReplacing);
    // A value that reads nothing else tells that its step was taken: an implicit flow. One alone is a mere reset.
    const plain = counted.filter(({ value }) => [...freeVariables(value).keys()].every((own) => own === name));
    const implicit = onlyReplacing ? contested(plain, () => '') : new Set(plain);
    const choices = contested(
      plain.filter(({ step }) => isTrue(step.guard)),
      ({ event, from }) => `${event} ${from}`,
    );
    for (const write of counted) {
      const { step, value } = write;
      const origin = via ?? { variable: wholeOf(model, name), line: step.location.line };
      const add = (kind: Inflow['kind'], source: string): number => inflows.push({ ...origin, kind, source });
      const event = events[step.event]!;
      const named = secretParams.find((own) => own.event === step.event)?.params ?? [];
      if (choices.has(write)) add('choice', event.name);
      else if (implicit.has(write) && !event.seen && named.length === 0) add('event', event.name);
      for (const read of [value, ...(implicit.has(write) ? [step.guard] : [])].flatMap((own) => [
        ...freeVariables(own).keys(),
      ])) {
        const param = event.params.find((own) => own.name === read);
        if (param && !isTrue(param.seenWhen) && !named.some((own) => own.name === read))
          add('value', `${event.name}.${wholeOf(event, read)}`);
        if (param || reached.has(read) || !variables.some((own) => own.name === read)) continue;
        reached.set(read, origin);
        if (!writes.has(read) && !settled.has(read)) add('value', wholeOf(model, read));
      }
    }
  }
  return inflows.toSorted((a, b) => Number(b.kind === 'value') - Number(a.kind === 'value'));
}

/** The line keeps all that the check names, so following it can only ask more. */
function adviceOf(model: Model, check: Check, { kind, source }: Inflow): string {
  const adding = (line: string): string => `add a check with "property: noninterference" and "${line}"`;
  if (kind === 'event') return adding(`secretEvents: ${yamlName(source)}`);
  if (kind === 'choice') return `make the choice a hidden parameter of ${source}, and name that in secretValue`;
  const { secretValue = [], secretParams = [], property } = check;
  const { events, variables } = shellOf(model);
  const isWhole = (name: string): boolean =>
    variables.every(
      (own) =>
        wholeOf(model, own.name) !== wholeOf(model, name) || secretValue.some((secret) => secret.name === own.name),
    );
  const names = new Set([
    ...secretValue.map(({ name }) => (isWhole(name) ? wholeOf(model, name) : name)),
    ...secretParams.flatMap(({ event, params }) =>
      params.map(({ name }) => `${events[event]!.name}.${wholeOf(events[event]!, name)}`),
    ),
    ...inflowsOf(model, check, false).flatMap((own) => (own.kind === 'value' ? own.source : [])),
  ]);
  const line = `secretValue: ${yamlList([...names])}`;
  return property === 'noninterference' ? `write "${line}"` : adding(line);
}

const sourceText = ({ kind, source }: Inflow): string =>
  ({ value: source, event: `whether ${source} happens`, choice: `which step of ${source} is taken` })[kind];

export function overwrittenSecret(model: Model, check: Check): Diagnostic[] {
  const { events, checks } = shellOf(model);
  const inflows = inflowsOf(model, check, true);
  // One of the events that set different values is enough: a run without it must then look the same.
  const isAsked = checks.some(({ secretEvents = [] }) =>
    secretEvents.some((event) =>
      inflows.some(({ kind, source }) => kind === 'event' && source === events[event]!.name),
    ),
  );
  const first = inflows.find(({ kind }) => kind !== 'event' || !isAsked);
  if (!first) return [];
  const cause =
    first.kind === 'value'
      ? `replaces it with ${first.source}, which is hidden`
      : `replaces it, and ${sourceText(first)} is hidden`;
  const message =
    `${JSON.stringify(check.name)} is about the value of ${first.variable} at the start, but the step at line ${first.line} ` +
    `${cause}. To keep that secret too, ${adviceOf(model, check, first)}.`;
  return [warningAt(model, check.location, 'overwritten-secret', message)];
}

/** For a secret with one possible value. Allowing more start values would only silence that warning. */
export function laterSecretAdvice(model: Model, check: Check): string {
  const [first] = inflowsOf(model, check, false);
  return first ? ` If the secret is ${sourceText(first)}, ${adviceOf(model, check, first)}.` : '';
}
