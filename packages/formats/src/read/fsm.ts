// UMDES and DESUMA, and VEiP's dialects of them: `.fsm` with several initial states, and `.pfa` with probabilities.
import type { Document } from '@efa/core/internal';
import { AT, eventKeys } from './draft.js';
import type { Draft, EventFlags, TransitionDraft } from './draft.js';
import { doubtSums, probabilityOf, weightOf } from './probabilities.js';
import type { Branch, Probability } from './probabilities.js';

const FLAGS = new Map<string, [keyof EventFlags, boolean]>([
  ['c', ['controllable', true]],
  ['uc', ['controllable', false]],
  ['o', ['observable', true]],
  ['uo', ['observable', false]],
]);

/** Names may hold blanks, so tabs separate fields wherever a line has any. */
const fieldsOf = (line: string): string[] =>
  line
    .split(line.includes('\t') ? '\t' : ' ')
    .map((field) => field.trim())
    .filter(Boolean);
/** VEiP splits at any blank, and all lines of a file have as many fields. */
const veipFieldsOf = (line: string, count: number): string[] => {
  const words = line.split(/\s+/);
  return words.length === count ? words : fieldsOf(line);
};
const isCount = (text: string | undefined): boolean => /^\d+$/.test(text ?? '');

export const readFsm = (draft: Draft): Document => readMachine(draft, false);
export const readPfa = (draft: Draft): Document => readMachine(draft, true);

function readMachine(draft: Draft, pfa: boolean): Document {
  const lines = draft.lines();
  const end = draft.source.text.trimEnd().length;
  const next = (expected: string): [string, number] =>
    (lines.next().value as [string, number] | undefined) ??
    draft.fail(end === 0 ? 'The file is empty.' : `The file ends where ${expected} should be.`, end);

  const [header, start] = next('the number of states');
  const counts = header.split(/\s+/);
  if (counts.length > (pfa ? 1 : 2) || !counts.every(isCount)) draft.fail('Expected the number of states.', start);
  const [size, initialCount] = counts.map(Number) as [number, number?];
  if ((initialCount ?? 0) > size) draft.fail('There are more initial states than states.', start);

  const veip = pfa || initialCount !== undefined;
  const split = (line: string): string[] => (veip ? veipFieldsOf(line, pfa ? 4 : 3) : fieldsOf(line));
  const events = new Events(draft);
  const states = new Map<string, boolean>();
  const transitions: TransitionDraft[] = [];
  const branches: Branch[] = [];
  const starts = new Map<string, number>();
  while (states.size < size) {
    const [line, offset] = next(`state ${states.size + 1} of ${size}`);
    const [from, mark, count, ...extra] = split(line) as [string, string?, string?, ...string[]];
    const atStart = pfa ? probabilityOf(extra.pop() ?? '') : undefined;
    if ((mark !== '0' && mark !== '1') || !isCount(count) || extra.length > 0 || (pfa && !atStart)) {
      const rest = pfa ? 'its number of transitions, and its initial probability' : 'and its number of transitions';
      draft.fail(`Expected a state: its name, 0 or 1, ${rest}.`, offset);
    }
    if (atStart && atStart.num > 0n) starts.set(from, offset);
    if (states.has(from)) draft.fail(`The state ${JSON.stringify(from)} is given twice.`, offset, 'duplicate-name');
    states.set(from, mark === '1');
    for (let i = 1; i <= Number(count); i++) {
      const [text, at] = next(`transition ${i} of ${from}`);
      const [event, to, ...flags] = split(text) as [string, string?, ...string[]];
      if (to === undefined) draft.fail('Expected a transition: its event, its target, and flags.', at);
      if (flags.length === (pfa ? 2 : 1) && isCount(flags[0]))
        draft.fail(`This looks like a state, but ${from} has ${count} transitions.`, at);
      // VEiP takes any third field but `o` to mean unobservable.
      if (veip && flags.length === (pfa ? 2 : 1) && flags[0] !== 'o' && flags[0] !== 'uo')
        draft.fail(`Expected o or uo, not ${JSON.stringify(flags[0])}.`, at);
      const probability = events.note(event, flags, at);
      if (pfa && (!probability || flags.length !== 2))
        draft.fail('Expected a transition: its event, its target, o or uo, and its probability.', at);
      if (probability) branches.push({ choice: `from ${JSON.stringify(from)}`, probability, offset: at });
      transitions.push({ from, to, event, ...(probability && { weight: weightOf(draft, probability, at) }), [AT]: at });
    }
  }
  let listing = false;
  for (const [line, offset] of lines) {
    const [event, ...flags] = fieldsOf(line) as [string, ...string[]];
    if (listing ? flags.length === 2 && flags.every(isCount) : /^\d+(\s+\d+)?$/.test(line))
      draft.fail(
        'A second machine seems to begin here. Give each its own file, and import them as components.',
        offset,
        'unsupported',
      );
    if (listing) {
      if (events.note(event, flags, offset)) draft.ignore('the probabilities of events', offset);
    } else if (!(listing = line === 'EVENTS'))
      draft.fail(`The file goes on after its ${size} states. Is a count too small?`, offset);
  }

  const unweighted = branches.length > 0 && transitions.find(({ weight }) => weight === undefined);
  if (unweighted) draft.doubt('This transition has no probability, but others have.', unweighted[AT]);
  else doubtSums(draft, branches);
  if (pfa && starts.size === 0) draft.fail('No state has an initial probability above 0.', start, 'no-initial');
  if (starts.size > 1) draft.ignore('how likely each initial state is', [...starts.values()][0]!);

  const names = [...states.keys()];
  const initial = pfa ? [...starts.keys()] : names.slice(0, initialCount ?? 1);
  const system = { ...eventKeys(events.flags()), states: names, initial };
  const hints = { stated: { seen: events.stating('observable'), controllable: events.stating('controllable') } };
  if (!veip) return draft.finish({ ...system, marked: names.filter((name) => states.get(name)), transitions }, hints);
  // To VEiP a state that is not marked is secret.
  return draft.finish(
    {
      ...system,
      transitions,
      checks: [{ property: 'current-state', secret: names.filter((name) => !states.get(name)) }],
    },
    hints,
  );
}

/** Flags stand on each transition, but belong to its event. */
class Events {
  private readonly given = new Map<string, Partial<EventFlags>>();

  constructor(private readonly draft: Draft) {}

  /** Returns the probability among the fields, if there is one. */
  note(event: string, fields: readonly string[], offset: number): Probability | undefined {
    let probability: Probability | undefined;
    if (!this.given.has(event)) this.given.set(event, {});
    const known = this.given.get(event)!;
    for (const [column, field] of fields.entries()) {
      const [flag, value] = FLAGS.get(field) ?? [];
      if (flag === 'controllable' && known[flag] === !value) {
        this.draft.dispute(event, offset);
        known[flag] = false;
      } else if (flag && known[flag] === !value)
        this.draft.refuse(
          `The event ${JSON.stringify(event)}, which is ${flag} in one place and not in another,`,
          offset,
        );
      else if (flag) known[flag] = value!;
      else if (field === '0' && column < 2) this.draft.fail('Found the digit 0 where o or uo belongs.', offset);
      else if (probability)
        this.draft.fail(`Expected nothing after the probability, but found ${JSON.stringify(field)}.`, offset);
      else
        probability =
          probabilityOf(field) ??
          this.draft.fail(`Unknown flag ${JSON.stringify(field)}. Expected c, uc, o, uo or a probability.`, offset);
    }
    return probability;
  }

  stating(flag: keyof EventFlags): Set<string> {
    return new Set([...this.given.keys()].filter((event) => this.given.get(event)![flag] !== undefined));
  }

  flags(): Map<string, EventFlags> {
    return new Map(
      [...this.given].map(([event, flags]) => [event, { observable: true, controllable: true, ...flags }]),
    );
  }
}
