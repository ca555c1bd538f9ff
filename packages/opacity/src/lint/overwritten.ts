// `secretValue: batch` is about the value at the start. Where steps put hidden values into it, its author most likely meant those.
import type { Check, Diagnostic, Model, Part, Transition } from '@efa/core';
import { conjuncts, freeVariables, isTrue, mentions, observedBy, warningAt } from '@efa/core/internal';
import { shellOf } from '../revise.js';
import { wholeOf, yamlList } from './words.js';

type Written = Pick<Transition | Part, 'event' | 'update' | 'location'>;

interface Inflow {
  /** What to add to `secretValue`. */
  readonly source: string;
  readonly variable: string;
  readonly line: number;
}

/** The hidden values that reach a secret variable, directly or through others, and that the check does not name. */
function inflowsOf(model: Model, check: Check, onlyReplacing: boolean): Inflow[] {
  const { secretValue = [], secretParams = [], knows = [] } = check;
  const { events, variables, initially, components, transitions } = observedBy(shellOf(model), check);
  const steps: readonly Written[] = components?.flatMap(({ parts }) => parts) ?? transitions;
  const writes = new Map<string, { step: Written; reads: string[]; replaces: boolean }[]>();
  for (const step of secretValue.length > 0 ? steps : [])
    for (const {
      variable: { name },
      value,
      when,
    } of step.update ?? []) {
      const write = {
        step,
        reads: [...freeVariables(value).keys()],
        replaces: when !== undefined || !mentions(value, name),
      };
      (writes.get(name) ?? writes.set(name, []).get(name)!).push(write);
    }
  const fixed = conjuncts(initially).flatMap((own) =>
    own.op === '==' && freeVariables(own).size === 1 ? [...freeVariables(own).keys()] : [],
  );
  const settled = new Set([...fixed, ...[...secretValue, ...knows].map(({ name }) => name)]);
  const inflows: Inflow[] = [];
  const reached = new Map<string, Omit<Inflow, 'source'> | undefined>(secretValue.map(({ name }) => [name, undefined]));
  for (const [name, via] of reached)
    for (const { step, reads, replaces } of writes.get(name) ?? []) {
      if (!via && onlyReplacing && !replaces) continue;
      const origin = via ?? { variable: wholeOf(model, name), line: step.location.line };
      const event = events[step.event]!;
      const named = secretParams.find((own) => own.event === step.event)?.params ?? [];
      for (const read of reads) {
        const param = event.params.find((own) => own.name === read);
        if (param && !isTrue(param.seenWhen) && !named.some((own) => own.name === read))
          inflows.push({ ...origin, source: `${event.name}.${wholeOf(event, read)}` });
        if (param || reached.has(read) || !variables.some((own) => own.name === read)) continue;
        reached.set(read, origin);
        if (!writes.has(read) && !settled.has(read)) inflows.push({ ...origin, source: wholeOf(model, read) });
      }
    }
  return inflows;
}

/** The line keeps all that the check names, so following it can only ask more. */
function adviceOf(model: Model, check: Check, inflows: readonly Inflow[]): string {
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
    ...inflows.map(({ source }) => source),
  ]);
  const line = `"secretValue: ${yamlList([...names])}"`;
  return property === 'noninterference' ? `write ${line}` : `add a check with "property: noninterference" and ${line}`;
}

export function overwrittenSecret(model: Model, check: Check): Diagnostic[] {
  const [first] = inflowsOf(model, check, true);
  if (!first) return [];
  const message =
    `${JSON.stringify(check.name)} is about the value of ${first.variable} at the start, but the step at line ${first.line} replaces it with ` +
    `${first.source}, which is hidden. To keep that secret too, ${adviceOf(model, check, inflowsOf(model, check, false))}.`;
  return [warningAt(model, check.location, 'overwritten-secret', message)];
}

/** For a secret with one possible value. Allowing more start values would only silence that warning. */
export function laterSecretAdvice(model: Model, check: Check): string {
  const inflows = inflowsOf(model, check, false);
  return inflows.length === 0 ? '' : ` If the secret is ${inflows[0]!.source}, ${adviceOf(model, check, inflows)}.`;
}
