// By default all that is not secret counts as cover, even the state just before a silent step into the secret.
// A cover that is named may be such a state too.
import type { Check, Diagnostic, Model, Term, Transition } from '@efa/core';
import { holds, isFalse, isTrue, maySilence, mentions, observedBy, substitute, warningAt } from '@efa/core/internal';
import type { Uncomposed } from '@efa/core/internal';
import { PROPERTIES } from '../properties/index.js';
import type { Witness } from '../result.js';
import { hiddenParameters, namedUnits, unitText } from '../units.js';
import type { Probe } from './probe.js';
import { yamlName } from './words.js';

const MOST_UNITS = 12;
const MOST_NAMES = 8;

const namesCover = (check: Check): boolean => Boolean(check.nonSecret ?? check.nonSecretWhen);

/** A warning if a check is opaque, a run may be its own cover, and the strong counterpart leaks. */
export async function weakCover(probe: Probe, check: Check, knownOpaque: boolean): Promise<Diagnostic[]> {
  const model = observedBy(probe.model, check);
  const isNamed = namesCover(check);
  const strong = counterpart(check, !isNamed && isAlwaysCovered(model, check));
  if (!strong || !mayDiffer(model, strong) || (isNamed && !isSilentlyLinked(model, check))) return [];
  const witness = (await probe.decide(strong))?.witness;
  if (!witness || !(knownOpaque || (await probe.decide(check))?.verdict === 'opaque')) return [];
  const nonSecret = isNamed ? [] : alternatives(model, check);
  const names = nonSecret.map((state) => yamlName(model.states[state]!)).join(', ');
  const add =
    nonSecret.length > 0 && (await probe.decide({ ...check, nonSecret }))?.witness && `add "nonSecret: [${names}]"`;
  return [warningOf(model, check, strong, witness, add)];
}

/** The same for a model whose product cannot be listed. */
export async function weakCoverUncomposed(
  probe: Probe,
  { shell: base, factors, selectors }: Uncomposed,
  index: number,
  knownOpaque: boolean,
): Promise<Diagnostic[]> {
  const check = base.checks[index]!;
  const shell = observedBy(base, check);
  const strong = namesCover(check) ? undefined : counterpart(check, false);
  if (!strong) return [];
  const mayLeave = check.secret
    .flatMap((own) => selectors[own]!.selector)
    .some(([factor, states]) =>
      factors[factor]!.transitions.some(
        (step) => states.includes(step.from) && !states.includes(step.to) && (strong.k !== 0 || maySilent(shell, step)),
      ),
    );
  const witness = (mayLeave || check.secretWhen) && (await probe.decideUncomposed(strong))?.witness;
  if (!witness || !(knownOpaque || (await probe.decideUncomposed(check))?.verdict === 'opaque')) return [];
  return [warningOf(shell, check, strong, witness)];
}

function warningOf(model: Model, check: Check, strong: Check, witness: Witness, add?: string | false): Diagnostic {
  const write = `write "property: ${strong.property}"${strong.k === undefined || strong.k === check.k ? '' : ` and "k: ${strong.k}"`}`;
  const why = namesCover(check)
    ? 'Silent steps lead between the secret and the cover that you named, so a run can count as its own cover.'
    : 'Without nonSecret, a state just before or after the secret counts as cover.';
  const remove = [check.nonSecret && 'nonSecret', check.nonSecretWhen && 'nonSecretWhen'].filter(Boolean).join(' and ');
  const message =
    `${JSON.stringify(check.name)} holds, yet ${seeing(model, witness)} knows that the system has been in a secret state. ` +
    `${why} To see the leak, ${add ? `${add} or ` : ''}${write}${remove && ` and remove ${remove}`}.`;
  return warningAt(model, check.location, 'weak-cover', message);
}

function counterpart(check: Check, alwaysCovered: boolean): Check | undefined {
  const { k: _k, bothWays: _bothWays, nonSecret: _nonSecret, nonSecretWhen: _nonSecretWhen, ...rest } = check;
  const strong = check.odds ? undefined : PROPERTIES[check.property].counterpart?.(check, alwaysCovered);
  return strong && { ...rest, ...strong };
}

/** A cover that ends outside the secret has been outside all along, unless a step within the window can leave it. */
function mayDiffer(model: Model, { secret: states, secretWhen, k }: Check): boolean {
  const secret = new Set(states);
  const mayEnd = ({ update }: Transition, when: Term): boolean =>
    update.some(({ variable }) => mentions(when, variable.name)) &&
    !isTrue(holds(substitute(when, new Map(update.map(({ variable, value }) => [variable.name, value])))));
  return model.transitions.some(
    (transition) =>
      secret.has(transition.from) &&
      (k !== 0 || maySilent(model, transition)) &&
      (!secret.has(transition.to) || (secretWhen && mayEnd(transition, secretWhen))),
  );
}

function maySilent({ events }: Model, { event }: Transition): boolean {
  return maySilence(events[event]!);
}

/**
 * Whether silent steps may lead from the secret to the named cover, or from that to the secret. A step that shows some of its values
 * does not count, since a cover behind such a step can be meant, as in the paper's Example 5.
 */
function isSilentlyLinked(model: Model, { secret, secretWhen, nonSecret, nonSecretWhen }: Check): boolean {
  const isSilent = model.events.map(({ seen, params }) => !seen && params.every(({ seenWhen }) => isFalse(seenWhen)));
  const silent = model.transitions.filter(({ event }) => isSilent[event]);
  const isRead = (name: string): boolean => [secretWhen, nonSecretWhen].some((when) => when && mentions(when, name));
  if (silent.some(({ update }) => update.some(({ variable }) => isRead(variable.name)))) return true;
  const targets = model.states.map((): number[] => []);
  for (const { from, to } of silent) targets[from]!.push(to);
  const leads = (from: readonly number[], to: readonly number[]): boolean => {
    const reached = new Set(from.flatMap((state) => targets[state]!.filter((next) => next !== state)));
    for (const state of reached) for (const next of targets[state]!) reached.add(next);
    return to.some((state) => reached.has(state));
  };
  const cover = nonSecret ?? [...model.states.keys()];
  return leads(secret, cover) || leads(cover, secret);
}

/** If only silent steps enter the secret, `current-state` cannot fail, whatever the system shows. */
function isAlwaysCovered(model: Model, check: Check): boolean {
  const secret = new Set(check.secret);
  return (
    !check.secretWhen &&
    !model.initial.some((state) => secret.has(state)) &&
    model.transitions.every((transition) => !secret.has(transition.to) || maySilent(model, transition))
  );
}

/** The states that the system may enter in place of a silent step into the secret, and that are no silent step away from it. */
function alternatives(model: Model, check: Check): number[] {
  if (model.components || check.secretWhen) return [];
  const secret = new Set(check.secret);
  const silent = model.transitions.filter((transition) => maySilent(model, transition));
  const entering = silent.filter(({ from, to }) => secret.has(to) && !secret.has(from));
  const forks = new Set(entering.map(({ from }) => from));
  const beside = new Set(silent.flatMap(({ from, to }) => (secret.has(to) ? [from] : secret.has(from) ? [to] : [])));
  const others = new Set(
    model.transitions
      .filter(({ from, to }) => forks.has(from) && !secret.has(to) && !beside.has(to))
      .map(({ to }) => to),
  );
  // A secret that lasts for several steps needs a cover that lasts as long, which the first states do not give.
  const lasts = model.transitions.some(({ from, to }) => from !== to && secret.has(from) && secret.has(to));
  return lasts || others.size > MOST_NAMES ? [] : [...others];
}

export function seeing(model: Model, witness: Witness): string {
  if (witness.observation.length === 0) return 'an intruder who has seen nothing';
  const units = namedUnits([witness], hiddenParameters(model))[0]!.map((unit) => unitText(unit));
  if (units.length > MOST_UNITS) units.splice(MOST_UNITS / 2, units.length - MOST_UNITS, '…');
  return `an intruder who sees ${units.join(' ')}`;
}
