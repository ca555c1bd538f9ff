import { partsOf } from '../model/network.js';
import type { Factor } from '../model/network.js';
import { didYouMean } from '../suggest.js';
import { readAutomaton } from './automaton.js';
import type { Structure } from './automaton.js';
import type { Declarations } from './declarations.js';
import type { Path } from './document.js';
import { linkComponents } from './link/components.js';
import type { ComponentFactor, LinkedFile } from './link/typed-file.js';
import { Names } from './names.js';
import { NO_PRODUCT, statesOf } from './product-states.js';
import { nameOf, quote } from './reader.js';
import type { Reader } from './reader.js';
import * as schema from './schema.js';
import { isMapping } from './yaml.js';

export function readComponents(
  reader: Reader,
  declared: Declarations,
  value: unknown,
  files: readonly LinkedFile[],
  budget: number,
): Structure {
  const entries = reader.entries(value, ['components']);
  if (entries.length === 0 && isMapping(value))
    reader.error('invalid-value', 'List at least one component.', ['components']);
  const taken = new Set(entries.map(([name]) => name));
  const read = entries.flatMap(([name, item, path]) => {
    const file = files.find((own) => own.name === name);
    const fields: Record<string, unknown> = reader.fields(
      file ? schema.importedComponent : schema.component,
      item,
      path,
    );
    if (!file) {
      const { names, states, initial, marked, transitions } = readAutomaton(reader, declared, fields, path);
      const own = {
        name,
        states,
        initial,
        marked: fields.marked === undefined ? [...states.keys()] : marked,
        transitions,
      };
      return {
        fields,
        path,
        names,
        factor: { ...own, alphabet: transitions.map(({ event }) => event) } as ComponentFactor,
      };
    }
    return linkComponents(declared, file).map((factor) => {
      if (factor.name !== name && taken.has(factor.name))
        reader.error(
          'duplicate-name',
          `A component of this file would be named ${quote(factor.name)}, which is taken.`,
          file.path,
        );
      taken.add(factor.name);
      return { fields, path, names: Names.of(reader, 'state', factor.states), factor };
    });
  });
  declared.events.closed = true;
  const components = read.map(({ fields, path, names, factor: { role, alphabet, ...factor } }) => ({
    ...factor,
    names,
    location: reader.locate(path),
    ...((fields.role ?? role) === 'specification' && { role: 'specification' as const }),
    alphabet: [...new Set([...declared.events.resolveAll(fields.events, [...path, 'events']), ...alphabet])],
  }));

  const factors = components.map(({ name, states, initial, marked, transitions, alphabet }): Factor => ({
    name,
    states,
    initial,
    marked,
    transitions,
    alphabet,
  }));
  const parts = factors.map(partsOf);
  const product = reader.failed ? NO_PRODUCT : statesOf(factors, parts, budget);

  /** A component, by its index, and one of its states. */
  type Local = readonly [component: number, state: number];
  const where = (conditions: readonly (readonly Local[])[]): number[] =>
    conditions.some(({ length }) => length === 0)
      ? []
      : product.where(conditions.map((options) => [options[0]![0], options.map(([, state]) => state)]));

  function byName(name: string, path: Path): number[] {
    const within = (local: (component: string) => string | undefined): Local[] =>
      components.flatMap((component, c): Local[] => {
        const own = local(component.name);
        const state = own === undefined ? undefined : component.names.indexOf(own);
        return state === undefined ? [] : [[c, state]];
      });
    const qualified = within((component) =>
      name.startsWith(`${component}.`) ? name.slice(component.length + 1) : undefined,
    );
    const found = qualified.length > 0 ? qualified : within(() => name);
    if (found.length === 1) return where([found]);
    const whole = found.length === 0 && product.named(name);
    if (whole) return whole;
    const all = components.flatMap((component) => component.states.map((state) => `${component.name}.${state}`));
    const options = found
      .map(([c, state]) => `{ ${components[c]!.name}: ${components[c]!.states[state]} }`)
      .join(' or ');
    if (found.length > 1)
      reader.error('ambiguous', `${quote(name)} is a state of several components. Write ${options}.`, path);
    else
      reader.error(
        'unknown-state',
        `Unknown state ${quote(name)}.${didYouMean(name, all) || ' Name it as component.state.'}`,
        path,
      );
    return [];
  }

  function select(selector: unknown, path: Path): number[] {
    if (!isMapping(selector)) return byName(nameOf(selector), path);
    const conditions = reader.entries(selector, path).map(([name, states, at]): Local[] => {
      const c = components.findIndex((component) => component.name === name);
      if (c >= 0)
        return reader.valid(schema.names, states, path, String(at.at(-1)))
          ? components[c]!.names.resolveAll(states, at).map((state) => [c, state])
          : [];
      const hint = didYouMean(
        name,
        components.map((component) => component.name),
      );
      return reader.error('unknown-component', `Unknown component ${quote(name)}.${hint}`, at, 'key') ?? [];
    });
    return where(conditions);
  }

  const { tuples, selectors, where: _where, named: _named, ...automaton } = product;
  const specified = components.some(({ role }) => role === 'specification');
  const described = components.map(({ name, role, states, initial, location, alphabet }, c) => ({
    name,
    ...(role && { role }),
    states,
    initial: initial.map((state) => states[state]!),
    parts: parts[c]!,
    location,
    ...(specified && { events: alphabet }),
    ...(specified && tuples && { within: tuples.map((tuple) => tuple[c]!) }),
  }));
  return {
    ...automaton,
    components: described,
    factors: components.map(({ names: _names, ...factor }) => factor),
    ...(selectors && { uncomposed: { factors, selectors, location: reader.locate(['components']) } }),
    select,
    hasState: (name) => components.some((component) => component.names.indexOf(name) !== undefined),
  };
}
