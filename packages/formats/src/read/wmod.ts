// Supremica and Waters modules: components with guards and actions over shared variables.
import type { Document } from '@efa/core/internal';
import { AT, eventKeys, systemKeys } from './draft.js';
import type { AutomatonDraft, EventFlags, TransitionDraft } from './draft.js';
import { Translator, bare } from './wmod-expressions.js';
import { declare } from './xml.js';
import type { Element } from './xml.js';

const ACCEPTING = ':accepting';
const isDecoration = ({ name }: Element): boolean =>
  name.endsWith('Geometry') || name === 'Comment' || name === 'AttributeMap';

/** The children that matter, all of which must be known. */
function parts(element: Element, ...known: string[]): Element[] {
  const children = element.children().filter((child) => !isDecoration(child));
  return children.find(({ name }) => !known.includes(name))?.refuse() ?? children;
}

const nameOf = (element: Element): string =>
  element.optional('Name') ??
  element.all('SimpleIdentifier')[0]?.required('Name') ??
  element.refuse(`A <${element.name}> without a plain name`);
const labelsOf = (block: Element): string[] => parts(block, 'SimpleIdentifier').map((label) => label.required('Name'));

export const readWmod = (root: Element): Document => new Module(root).read();

class Module {
  private readonly translator = new Translator();
  private readonly flags = new Map<string, EventFlags>();
  private readonly propositions = new Set<string>();
  private readonly types = new Map<string, string | string[]>();
  /** For each event, the variables whose next value some guard of it mentions, with the parameter that stands for it. */
  private readonly primed = new Map<string, Map<string, string>>();

  constructor(private readonly root: Element) {}

  read(): Document {
    const { root, translator } = this;
    parts(root, 'ConstantAliasList', 'EventDeclList', 'EventAliasList', 'ComponentList');
    root.listed('EventAliasList');
    for (const alias of root.listed('ConstantAliasList', 'ConstantAlias')) {
      const [wrapper] = alias.all('ConstantAliasExpression');
      declare(translator.constants, nameOf(alias), translator.operands(wrapper ?? alias, 1)[0]!, alias);
    }
    for (const event of root.listed('EventDeclList', 'EventDecl')) this.declareEvent(event);
    const components = root.listed('ComponentList', 'SimpleComponent', 'VariableComponent');
    const variables = components.filter(({ name }) => name === 'VariableComponent');
    for (const variable of variables) declare(this.types, nameOf(variable), this.typeOf(variable), variable);
    for (const name of this.types.keys()) translator.names.add(name);
    const initially = variables
      .flatMap((variable) => variable.all('VariableInitial'))
      .map((own) => translator.predicate(translator.operands(own, 1)[0]!));

    const automata = new Map<string, AutomatonDraft & { events: string[] }>();
    for (const component of components.filter(({ name }) => name === 'SimpleComponent')) {
      if (component.optional('Kind') === 'PROPERTY')
        root.draft.ignore('components that state a property', component.offset);
      else declare(automata, nameOf(component), this.readComponent(component), component);
    }

    const { events, observer, ...control } = eventKeys(this.flags);
    const next = [...this.primed].flatMap(([event, own]) =>
      [...own].map(([variable, param]) => ({ event, param, type: this.types.get(variable)! })),
    );
    const paramsOf = (event: string): object =>
      Object.fromEntries(next.filter((own) => own.event === event).map(({ param, type }) => [param, type]));
    const place = { [AT]: variables[0]?.offset };
    return root.draft.finish({
      ...(root.optional('Name') && { name: root.optional('Name') }),
      events: Object.fromEntries(Object.keys(events).map((event) => [event, paramsOf(event)])),
      ...(variables.length > 0 && {
        variables: {
          ...Object.fromEntries([...this.types].map(([name, type]) => [translator.identifiers.of(name), type])),
          ...place,
        },
      }),
      ...(initially.length > 0 && { initially: initially.join(' and ') }),
      ...systemKeys(automata),
      ...control,
      ...((observer || next.length > 0) && {
        observer: {
          ...observer,
          ...(next.length > 0 && {
            params: Object.fromEntries(next.map(({ event, param }) => [`${event}.${param}`, 'false'])),
          }),
        },
      }),
    });
  }

  private declareEvent(event: Element): void {
    parts(event.only('Name', 'Kind', 'Observable', 'Scope'), 'SimpleIdentifier');
    const kind = event.required('Kind');
    if (kind === 'PROPOSITION') this.propositions.add(nameOf(event));
    else
      declare(
        this.flags,
        nameOf(event),
        { observable: event.flag('Observable', true), controllable: kind === 'CONTROLLABLE' },
        event,
      );
  }

  private typeOf(variable: Element): string | string[] {
    const { translator } = this;
    const [marking] = parts(variable, 'SimpleIdentifier', 'VariableRange', 'VariableInitial', 'VariableMarking').filter(
      ({ name }) => name === 'VariableMarking',
    );
    if (marking) variable.draft.ignore('the marking of variables', marking.offset);
    const range = translator.resolve(
      translator.operands(variable.all('VariableRange')[0] ?? variable.fail('A variable needs a range.'), 1)[0]!,
    );
    if (range.name === 'EnumSetExpression') {
      const members = labelsOf(range);
      for (const member of members) translator.names.add(member);
      return members.map((member) => translator.identifiers.of(member));
    }
    if (range.name !== 'BinaryExpression' || range.required('Operator') !== '..') range.refuse('This kind of range');
    return translator
      .operands(range, 2)
      .map((bound) => bare(translator.value(bound)))
      .join('..');
  }

  private readComponent(component: Element): AutomatonDraft & { events: string[] } {
    const graph =
      parts(component, 'SimpleIdentifier', 'Graph').find(({ name }) => name === 'Graph') ??
      component.fail('A component needs a graph.');
    const blocked = parts(graph, 'LabelBlock', 'NodeList', 'EdgeList')
      .filter(({ name }) => name === 'LabelBlock')
      .flatMap(labelsOf);
    const nodes = graph.listed('NodeList', 'SimpleNode');
    const accepting = nodes.filter((node) => parts(node, 'EventList').flatMap(labelsOf).includes(ACCEPTING));
    const names = (list: readonly Element[]): string[] => list.map((node) => node.required('Name'));
    return {
      events: blocked.filter((label) => !this.propositions.has(label)),
      states: names(nodes),
      initial: names(nodes.filter((node) => node.flag('Initial', false))),
      // A component that never mentions the proposition does not restrict it.
      marked: names(accepting.length > 0 || blocked.includes(ACCEPTING) ? accepting : nodes),
      transitions: graph.listed('EdgeList', 'Edge').flatMap((edge) => this.readEdge(edge)),
      [AT]: component.offset,
    };
  }

  private readEdge(edge: Element): TransitionDraft[] {
    const children = parts(edge, 'LabelBlock', 'GuardActionBlock');
    const blocks = children
      .filter(({ name }) => name === 'GuardActionBlock')
      .flatMap((block) => parts(block, 'Guards', 'Actions'));
    const events = children.filter(({ name }) => name === 'LabelBlock').flatMap(labelsOf);
    if (events.length === 0) edge.fail('This edge has no event.');
    return events.map((event) => ({
      from: edge.required('Source'),
      to: edge.required('Target'),
      event,
      ...this.effectOf(blocks, event),
      [AT]: edge.offset,
    }));
  }

  /** A primed variable becomes a hidden parameter that the variable takes. An action is one more condition on that. */
  private effectOf(blocks: readonly Element[], event: string): Pick<TransitionDraft, 'guard' | 'update'> {
    const { translator } = this;
    const guards: string[] = [];
    const update = new Map<string, string>();
    const assign = (variable: string, value: string, at: Element): void => {
      if (!this.types.has(variable)) at.fail(`${JSON.stringify(variable)} is no variable.`);
      const name = translator.identifiers.of(variable);
      if (!update.has(name)) update.set(name, value);
      else if (update.get(name) !== value) guards.push(`(${update.get(name)} == ${value})`);
    };
    translator.prime = (variable, at) => {
      const params = this.primed.get(event) ?? new Map<string, string>();
      if (!params.has(variable))
        this.primed.set(event, params.set(variable, translator.identifiers.fresh(`next_${variable}`)));
      assign(variable, params.get(variable)!, at);
      return params.get(variable)!;
    };
    for (const block of blocks) {
      for (const item of block.children()) {
        if (block.name === 'Guards') guards.push(translator.predicate(item));
        else {
          const operator = item.optional('Operator') ?? item.refuse();
          if (!['=', '+=', '-='].includes(operator)) item.refuse(`The action ${operator}`);
          const [target, source] = translator.operands(item, 2) as [Element, Element];
          const value =
            operator === '='
              ? translator.value(source)
              : `(${translator.value(target)} ${operator[0]} ${translator.value(source)})`;
          assign(target.name === 'SimpleIdentifier' ? target.required('Name') : target.refuse(), value, item);
        }
      }
    }
    translator.prime = undefined;
    return {
      ...(guards.length > 0 && { guard: guards.length === 1 ? bare(guards[0]!) : guards.join(' and ') }),
      ...(update.size > 0 && { update: Object.fromEntries([...update].map(([name, value]) => [name, bare(value)])) }),
    };
  }
}
