// Supremica's flat format: automata whose states and events are referred to by id.
import type { Document } from '@efa/core/internal';
import { AT, eventKeys, statedFor, systemKeys } from './draft.js';
import type { ComponentDraft, EventFlags } from './draft.js';
import { probabilityOf, weightOf } from './probabilities.js';
import { declare } from './xml.js';
import type { Element } from './xml.js';

const typeOf = (automaton: Element): string => automaton.optional('type')?.trim().toLowerCase() ?? 'plant';

export function readSupremicaXml(root: Element): Document {
  const flags = new Map<string, EventFlags>();
  const automata = new Map<string, ComponentDraft>();
  for (const automaton of root.children(['Automaton'])) {
    if (typeOf(automaton) === 'property') root.draft.ignore('automata that state a property', automaton.offset);
    else declare(automata, automaton.required('name'), readAutomaton(automaton, flags), automaton);
  }
  return root.draft.finish({ ...eventKeys(flags), ...systemKeys(automata) }, { stated: statedFor(flags.keys()) });
}

function readAutomaton(automaton: Element, flags: Map<string, EventFlags>): ComponentDraft {
  automaton.children(['Events', 'States', 'Transitions', 'Layout']);
  const [events, states] = [new Map<string, string>(), new Map<string, string>()];
  for (const event of automaton.listed('Events', 'Event')) {
    event.only(
      'id',
      'label',
      'controllable',
      'observable',
      'prioritized',
      'operatorIncrease',
      'operatorReset',
      'immediate',
      'epsilon',
    );
    const label = event.required('label');
    if (!event.flag('prioritized', true)) event.refuse('An event that is not prioritized');
    for (const key of ['immediate', 'epsilon']) if (event.flag(key, false)) event.refuse(`An ${key} event`);
    const own = { observable: event.flag('observable', true), controllable: event.flag('controllable', true) };
    const known = flags.get(label) ?? own;
    if (known.observable !== own.observable)
      event.refuse(`The event ${JSON.stringify(label)}, whose flags differ between automata,`);
    if (known.controllable !== own.controllable) event.draft.dispute(label, event.offset);
    flags.set(label, { ...own, controllable: own.controllable && known.controllable });
    declare(events, event.required('id'), label, event);
  }
  const nodes = automaton.listed('States', 'State');
  for (const state of nodes)
    declare(states, state.required('id'), state.optional('name') ?? state.required('id'), state);
  const having = (key: string): string[] =>
    nodes.filter((state) => state.flag(key, false)).map((state) => states.get(state.required('id'))!);
  const transitions = automaton.listed('Transitions', 'Transition').map((transition) => {
    transition.only('source', 'dest', 'event', 'probability').children([]);
    const written = transition.optional('probability')?.trim();
    const probability =
      written === undefined
        ? undefined
        : (probabilityOf(written) ?? transition.refuse('A transition whose probability is not above 0'));
    const named = (known: ReadonlyMap<string, string>, key: string): string =>
      known.get(transition.required(key)) ??
      transition.fail(`No id ${transition.required(key)} for ${key} is declared.`);
    return {
      from: named(states, 'source'),
      to: named(states, 'dest'),
      event: named(events, 'event'),
      ...(probability && { weight: weightOf(transition.draft, probability, transition.offset) }),
      [AT]: transition.offset,
    };
  });
  return {
    ...(['specification', 'spec', 'supervisor'].includes(typeOf(automaton)) && { role: 'specification' }),
    events: [...events.values()],
    states: [...states.values()],
    initial: having('initial'),
    marked: having('accepting'),
    transitions,
    [AT]: automaton.offset,
  };
}
