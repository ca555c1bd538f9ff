// libFAUDES generators, in the native and the XML form.
import { LIMITS } from '@efa/core/internal';
import type { Document } from '@efa/core/internal';
import { AT, eventKeys } from './draft.js';
import type { Draft, EventFlags, TransitionDraft } from './draft.js';
import { readSections } from './gen-tokens.js';
import type { Section, Token, Word } from './gen-tokens.js';

/** They concern marking, infinite runs or control, and leave the finite runs as they are. */
const HARMLESS = new Set([
  'Colors',
  'RabinAcceptance',
  'FairnessConstraints',
  'Forcible',
  'Preemptible',
  'StateAttributes',
  'Clocks',
]);
const [CONTROLLABLE, OBSERVABLE] = [1n, 2n];

const isSection = <T extends string>(token: Token, ...names: T[]): token is Section & { text: T } =>
  token.kind === 'section' && names.includes(token.text as T);

export function readGen(draft: Draft): Document {
  const [top, ...rest] = readSections(draft);
  if (!top) return draft.fail('The file is empty.', 0);
  for (const extra of rest) {
    const meaningful = extra.kind !== 'section' || /Generator|Controllable|Observable|Attributes/.test(extra.text);
    if (meaningful) draft.fail('The file goes on after its generator.', extra.offset);
    draft.ignore('sections after the generator', extra.offset);
  }
  // An old form wraps the generator, and lists the flags of events after it.
  const wrapper = isSection(top, 'cGenerator', 'aGenerator') ? top.items : [top];
  const generator = wrapper.find((token) => isSection(token, 'Generator')) as Section | undefined;
  if (!generator)
    return draft.fail(
      `Expected <Generator>. This file holds ${top.kind === 'section' ? `a <${top.text}>` : 'something else'}.`,
      top.offset,
    );
  return new Generator(draft, generator !== top).read(
    generator,
    wrapper.filter((token) => token !== generator),
  );
}

interface State {
  readonly index: number;
  readonly name: string | undefined;
  label?: string;
}

class Generator {
  private readonly events = new Map<string, EventFlags>();
  private readonly byIndex = new Map<number, State>();
  private readonly byName = new Map<string, State>();
  private readonly initial = new Set<State>();
  private readonly marked = new Set<State>();
  private readonly transitions: [from: State, event: string, to: State, offset: number][] = [];
  /** Without a list of its own, a set is what the transitions name. */
  private declared = { events: false, states: false };
  private flagged = false;
  private ranged = 0;

  constructor(
    private readonly draft: Draft,
    private readonly oldForm: boolean,
  ) {}

  read(generator: Section, trailer: readonly Token[]): Document {
    const [first] = generator.items;
    const titled = first?.kind === 'name';
    const items = [...generator.items.slice(titled ? 1 : 0), ...trailer];
    for (const item of items.flatMap((token) => (isSection(token, 'EventAttributes') ? token.items : [token])))
      this.readPart(item);
    const label = (state: State): string =>
      (state.label ??= state.name ?? (this.byName.has(`${state.index}`) ? `#${state.index}` : `${state.index}`));
    // A plain generator says nothing on control, which is not the same as "nothing is controllable".
    if (!this.flagged) for (const flags of this.events.values()) flags.controllable = true;
    const name = titled ? first.text : generator.attributes.get('name');
    return this.draft.finish({
      ...(name && { name }),
      ...eventKeys(this.events),
      states: [...this.byIndex.values()].map(label),
      initial: [...this.initial].map(label),
      marked: [...this.marked].map(label),
      transitions: this.transitions.map(([from, event, to, offset]): TransitionDraft => ({
        from: label(from),
        to: label(to),
        event,
        [AT]: offset,
      })),
    });
  }

  private readPart(part: Token): void {
    const section = part as Section;
    switch (part.kind === 'section' && part.text) {
      case 'Alphabet':
      case 'A':
        return this.readAlphabet(section);
      case 'States':
      case 'S':
      case 'StateSet':
        return this.readStates(section);
      case 'TransRel':
      case 'T':
      case 'TransitionRelation':
        return this.readTransitions(section);
      case 'InitStates':
      case 'I':
        return this.readSubset(section, this.initial);
      case 'MarkedStates':
      case 'M':
        return this.readSubset(section, this.marked);
      case 'Controllable':
      case 'Observable':
        return this.readFlagList(section);
      default:
        return this.attribute(part);
    }
  }

  /** Whatever is attached to a state, a transition or the generator. */
  private attribute(token: Token): void {
    if (token.kind === 'option' || token.kind === 'hex')
      return this.draft.ignore("flags that belong to libFAUDES's plug-ins", token.offset);
    if (token.kind !== 'section') return this.draft.refuse(`The attribute ${JSON.stringify(token.text)}`, token.offset);
    if (HARMLESS.has(token.text)) return this.draft.ignore(`<${token.text}>`, token.offset);
    if (token.items.length > 0 || token.attributes.size > 0)
      this.draft.refuse(`<${token.text}>, as in a timed or hybrid automaton,`, token.offset);
  }

  private readAlphabet({ items }: Section): void {
    let last: EventFlags | undefined;
    for (const item of items) {
      if (item.kind === 'name' || isSection(item, 'Event')) {
        const name = item.kind === 'section' ? this.required(item, 'name') : item.text;
        if (this.events.has(name))
          this.draft.fail(`The event ${JSON.stringify(name)} is given twice.`, item.offset, 'duplicate-name');
        last = this.addEvent(name);
        if (item.kind === 'section') for (const flag of item.items) this.flag(last, flag);
      } else this.flag(last ?? this.draft.fail('Expected the name of an event.', item.offset), item);
    }
    this.declared.events = this.events.size > 0;
  }

  private addEvent(name: string): EventFlags {
    return this.events.set(name, { observable: true, controllable: false }).get(name)!;
  }

  private flag(flags: EventFlags, token: Token): void {
    const { kind, text } = token;
    if (kind === 'hex') {
      flags.observable = (BigInt(text) & OBSERVABLE) !== 0n;
      flags.controllable = (BigInt(text) & CONTROLLABLE) !== 0n;
    } else if (kind === 'option' && (/^\+[COFPA]*\+$/i.test(text) || text.includes('o'))) {
      flags.observable = !text.includes('o');
      flags.controllable = text.includes('C') && !text.includes('c');
    } else if (isSection(token, 'Controllable', 'Observable')) {
      const value = token.attributes.get('value') ?? 'true';
      if (!/^(true|false|0|1)$/.test(value))
        this.draft.fail(`Expected true or false, not ${JSON.stringify(value)}.`, token.offset);
      flags[text === 'Observable' ? 'observable' : 'controllable'] = value === 'true' || value === '1';
    } else return this.attribute(token);
    this.flagged = true;
  }

  private readFlagList({ text, items }: Section): void {
    const listed = new Set(items.map((item) => this.event(item)));
    for (const [name, flags] of this.events)
      flags[text === 'Observable' ? 'observable' : 'controllable'] = listed.has(name);
    this.flagged = true;
  }

  private event({ kind, text, offset }: Token): string {
    if (kind !== 'name') this.draft.fail('Expected the name of an event.', offset);
    if (!this.events.has(text) && this.declared.events)
      this.draft.fail(`The event ${JSON.stringify(text)} is not in the alphabet.`, offset, 'unknown-event');
    if (!this.events.has(text)) this.addEvent(text);
    return text;
  }

  private readStates(section: Section): void {
    const [only, second] = section.items;
    // In the old form a lone number counts the states.
    const counted = this.oldForm && only?.kind === 'index' && !second;
    const items: Token[] = counted
      ? [{ ...section, text: 'Consecutive', items: [{ ...only, text: '1' }, only] }]
      : section.items;
    const numbered = new Set(items.filter(({ kind }) => kind === 'index').map(({ text }) => Number(text)));
    for (const item of items) {
      if (isSection(item, 'Consecutive'))
        for (const index of this.range(item)) this.addState(index, undefined, item.offset);
      else if (isSection(item, 'State')) {
        const state = this.addState(Number(this.index(item, 'id').text), item.attributes.get('name'), item.offset);
        for (const flag of item.items) {
          if (isSection(flag, 'Initial', 'Marked')) (flag.text === 'Initial' ? this.initial : this.marked).add(state);
          else this.attribute(flag);
        }
      } else if (item.kind === 'index') this.addState(Number(item.text), undefined, item.offset);
      else if (item.kind === 'name') {
        // A name stands for its position too, unless the file gives that number to another state.
        const position = this.byIndex.size + 1;
        const implied = numbered.has(position) || this.byIndex.has(position) ? -position : position;
        const [, name = item.text, index = implied] = /^([^#]*)#(\d+)$/.exec(item.text) ?? [];
        this.addState(Number(index), name, item.offset);
      } else this.attribute(item);
    }
    this.declared.states = this.byIndex.size > 0;
  }

  private addState(index: number, name: string | undefined, offset: number): State {
    if (this.byIndex.has(index) || (name !== undefined && this.byName.has(name)))
      this.draft.fail(`The state ${name ?? index} is given twice.`, offset, 'duplicate-name');
    const state = { index, name };
    this.byIndex.set(index, state);
    if (name !== undefined) this.byName.set(name, state);
    return state;
  }

  private state({ kind, text, offset }: Token): State {
    if (kind !== 'name' && kind !== 'index') this.draft.fail('Expected a state.', offset);
    const known = kind === 'index' ? this.byIndex.get(Number(text)) : this.byName.get(text);
    if (known) return known;
    if (this.declared.states)
      this.draft.fail(`The state ${text} is not in the list of states.`, offset, 'unknown-state');
    return kind === 'index'
      ? this.addState(Number(text), undefined, offset)
      : this.addState(this.byIndex.size + 1, text, offset);
  }

  private range(section: Section): number[] {
    const ends = section.attributes.size > 0 ? [this.index(section, 'from'), this.index(section, 'to')] : section.items;
    if (ends.length !== 2 || ends.some(({ kind }) => kind !== 'index'))
      this.draft.fail('<Consecutive> takes two numbers.', section.offset);
    const [first, last] = ends.map(({ text }) => Number(text)) as [number, number];
    if (!((this.ranged += Math.max(0, last - first + 1)) <= 3 * LIMITS.productStates)) {
      this.draft.fail(`Ranges may name ${3 * LIMITS.productStates} states in all.`, section.offset, 'limit-exceeded');
    }
    return Array.from({ length: last - first + 1 }, (_, i) => first + i);
  }

  private readSubset({ items }: Section, subset: Set<State>): void {
    for (const item of items) {
      const words = isSection(item, 'Consecutive')
        ? this.range(item).map((index): Word => ({ kind: 'index', text: `${index}`, offset: item.offset }))
        : [item];
      for (const word of words) subset.add(this.state(word));
    }
  }

  private readTransitions({ items }: Section): void {
    for (let at = 0; at < items.length;) {
      const item = items[at++]!;
      const { offset } = item;
      if (isSection(item, 'Transition')) {
        const event = this.event({ kind: 'name', text: this.required(item, 'event'), offset });
        this.transitions.push([this.state(this.index(item, 'x1')), event, this.state(this.index(item, 'x2')), offset]);
        for (const attribute of item.items) this.attribute(attribute);
      } else if (item.kind === 'name' || item.kind === 'index') {
        if (at + 1 >= items.length) this.draft.fail('Expected a transition: a state, an event and a state.', offset);
        this.transitions.push([this.state(item), this.event(items[at++]!), this.state(items[at++]!), offset]);
      } else this.attribute(item);
    }
  }

  private required({ attributes, text, offset }: Section, key: string): string {
    return attributes.get(key) ?? this.draft.fail(`<${text}> needs the attribute ${key}.`, offset);
  }

  private index(section: Section, key: string): Word {
    const text = this.required(section, key);
    return /^\d+$/.test(text)
      ? { kind: 'index', text, offset: section.offset }
      : this.draft.fail(`${key} must be a number.`, section.offset);
  }
}
