import type { GenericSchema } from 'valibot';
import { leafCount, leavesOf } from '../expression/data-types.js';
import type { DataType } from '../expression/data-types.js';
import { dataOf } from '../expression/data.js';
import { Budget } from '../expression/scope.js';
import type { Named, NamedConstant, Scope } from '../expression/scope.js';
import { shapeOfType } from '../expression/shapes.js';
import type { Reference } from '../expression/term.js';
import { isIdentifier } from '../expression/types.js';
import { LIMITS } from '../limits.js';
import type { Variable } from '../model/model.js';
import { didYouMean } from '../suggest.js';
import { readConstant } from './constants.js';
import type { Document, Path } from './document.js';
import { expressionText } from './expression-text.js';
import { Names } from './names.js';
import { nameOf, quote } from './reader.js';
import type { Reader } from './reader.js';
import * as schema from './schema.js';
import { inOrderOfUse, membersIn, parseType } from './type-syntax.js';
import { BASIC_TYPES, checkIdentifier, readType } from './types.js';
import { isMapping } from './yaml.js';

/** A variable or a parameter as it is declared. */
interface Entry extends Named {
  readonly type: DataType;
  readonly leaves: readonly Variable[];
}

/** A name with a faulty type is `undefined`, so that its uses raise no further error. */
type Typed = ReadonlyMap<string, Entry | undefined>;

const sound = (typed: Typed): Variable[] => [...typed.values()].flatMap((entry) => entry?.leaves ?? []);

/** What a leaf of a compound variable or parameter costs, in terms. */
const ITEM_COST = 10;

/** Scalars are read as text, so JSON's and YAML's words for nothing arrive spelt out. */
const isNothing = (value: unknown): boolean => value === null || value === 'null' || value === '~';

/** What a file's names stand for. An importer's text may use them too. */
export interface Namespace {
  readonly constants: ReadonlyMap<string, NamedConstant>;
  readonly types: ReadonlyMap<string, DataType>;
  readonly variables: ReadonlyMap<string, DataType>;
  /** How each of those was defined. */
  readonly texts: ReadonlyMap<string, string>;
  readonly members: ReadonlySet<string>;
  readonly parameters: ReadonlySet<string>;
}

type Definition = readonly [name: string, value: unknown, path: Path];
type Fields = { readonly [key in 'constants' | 'types' | 'events' | 'variables']?: unknown };

const entriesOf = (value: unknown): [string, unknown][] => (isMapping(value) ? Object.entries(value) : []);
const keysOf = (value: unknown): string[] => entriesOf(value).map(([key]) => nameOf(key));
const typedIn = ({ types, variables, events }: Fields): unknown[] => [
  types,
  variables,
  ...entriesOf(events).map(([, params]) => params),
];
const membersOf = (fields: Fields): string[] =>
  typedIn(fields)
    .flatMap(entriesOf)
    .flatMap(([, type]) => membersIn(parseType(type)));
const entryOf = (name: string, type: DataType): Entry => ({
  type,
  leaves: leavesOf(name, type),
  data: dataOf(name, type),
  shape: shapeOfType(type),
});
const known = <T>(entries: Iterable<readonly [string, T | undefined]>): Map<string, T> =>
  new Map([...entries].flatMap(([name, value]) => (value ? [[name, value] as const] : [])));
const typesOf = (typed: Typed): Map<string, DataType> => known([...typed].map(([name, entry]) => [name, entry?.type]));

/** The names that a file's own text declares, down to parameters and members. */
export function namesDeclaredBy({ data, addedConstants }: Document): { all: Set<string>; variables: Set<string> } {
  const fields: Fields = isMapping(data) ? data : {};
  const constants = keysOf(fields.constants).filter((name) => !addedConstants?.has(name));
  const all = new Set([...constants, ...typedIn(fields).flatMap(keysOf), ...membersOf(fields)]);
  return { all, variables: new Set(keysOf(fields.variables)) };
}

/** The events and variables of a model, and the scopes they give to its expressions. */
export class Declarations {
  readonly events: Names;
  private readonly typedVariables: Typed;
  private readonly typedParams: Typed[] = [];
  private readonly paramsNamed = new Set<string>();
  /** For each event, the parameters that only other files declare. */
  private readonly inheritedParams: ReadonlySet<string>[] = [];
  private readonly ownMembers: ReadonlySet<string>;
  private readonly members: Set<string>;
  private readonly constants: Map<string, NamedConstant | undefined>;
  private readonly types: Map<string, DataType | undefined>;
  private leaves: ReadonlyMap<string, Variable> | undefined;
  private exported: Namespace | undefined;

  /** @param inherited the names of the files that it imports. None of them is one of its own, but for members and parameters. */
  constructor(
    private readonly reader: Reader,
    private readonly fields: Fields,
    private readonly inherited: Namespace,
    private readonly budget = new Budget(),
  ) {
    // A constant may be a member, and a type may use a constant, so members are gathered before either is read.
    this.ownMembers = new Set(membersOf(fields));
    this.members = new Set([...inherited.members, ...this.ownMembers]);
    this.constants = new Map(inherited.constants);
    this.types = new Map([...BASIC_TYPES, ...inherited.types]);
    const constants = this.readConstants(false);
    this.readTypes();
    this.typedVariables = new Map([
      ...[...inherited.variables].map(([name, type]) => [name, entryOf(name, type)] as const),
      ...this.typed(fields.variables, ['variables']),
    ]);
    this.events = new Names(reader, 'event');
    for (const [name, value, path] of reader.entries(fields.events, ['events'])) {
      const params = this.typed(isNothing(value) ? undefined : value, path);
      this.typedParams[this.events.add(name)] = params;
      if (params.size > LIMITS.parametersPerEvent) {
        reader.error('limit-exceeded', `An event has ${LIMITS.parametersPerEvent} parameters at most.`, path, 'key');
      }
      if ([...params.values()].reduce((all, entry) => all + (entry ? entry.leaves.length : 0), 0) > LIMITS.arrayItems)
        reader.error(
          'limit-exceeded',
          `The parameters of an event have ${LIMITS.arrayItems} items at most.`,
          path,
          'key',
        );
      for (const param of params.keys()) {
        this.paramsNamed.add(param);
        if (!this.typedVariables.has(param)) continue;
        reader.error('duplicate-name', `${quote(param)} is a variable too. Rename one.`, [...path, param], 'key');
      }
    }
    this.checkConstants(constants);
    this.events.closed = this.events.list.length > 0 || (fields.events !== undefined && !reader.failed);
  }

  /** Declares the constants that an importer adds. It is called once the text of the system has been read. */
  addConstants(): void {
    if (this.reader.document.addedConstants?.size) this.checkConstants(this.readConstants(true));
  }

  /** Declares an event that an imported file has. The importer's own declaration, if any, has the same parameters. */
  inheritEvent(name: string, params: readonly (readonly [string, DataType])[]): void {
    if (this.events.indexOf(name) !== undefined) return;
    const event = this.events.add(name);
    this.typedParams[event] = new Map(params.map(([param, type]) => [param, entryOf(param, type)]));
    this.inheritedParams[event] = new Set(params.map(([param]) => param));
  }

  /** For a file that has been read without an error. */
  get namespace(): Namespace {
    const { constants, types, variables } = this.fields;
    if (this.exported) return this.exported;
    const texts = new Map(this.inherited.texts);
    for (const [key, text] of [constants, types, variables].flatMap(entriesOf))
      texts.set(nameOf(key), (texts.get(nameOf(key)) ?? '') + JSON.stringify(text));
    return (this.exported = {
      constants: known(this.constants),
      types: known([...this.types].filter(([name]) => !BASIC_TYPES.has(name))),
      variables: typesOf(this.typedVariables),
      texts,
      members: this.members,
      parameters: new Set([...this.inherited.parameters, ...this.paramsNamed]),
    });
  }

  /** The parameters of an event as they are declared. */
  signature(event: number): ReadonlyMap<string, DataType> {
    return typesOf(this.typedParams[event] ?? new Map());
  }

  get variables(): Variable[] {
    return sound(this.typedVariables);
  }

  params(event: number): Variable[] {
    return sound(this.typedParams[event] ?? new Map());
  }

  paramNames(event: number): string[] {
    return [...(this.typedParams[event]?.keys() ?? [])];
  }

  /** The parameters of an event, each named `label.parameter`. */
  labelled(event: number, label: string): [string, Named | undefined][] {
    return [...(this.typedParams[event] ?? [])].map(([name, entry]) => [
      `${label}.${name}`,
      entry && entryOf(`${label}.${name}`, entry.type),
    ]);
  }

  /** Whether the file's own text means something by this name. */
  hasName(name: string): boolean {
    const isOwn = !this.inherited.constants.has(name) && !this.inherited.variables.has(name);
    return (
      isOwn && [this.ownMembers, this.constants, this.typedVariables, this.paramsNamed].some((names) => names.has(name))
    );
  }

  /** Whether it is one with a sound type. An unknown name is reported. */
  isVariable(name: string, path: Path, part?: 'key'): boolean {
    if (this.typedVariables.has(name)) return this.typedVariables.get(name) !== undefined;
    const message = `Unknown variable ${quote(name)}.${didYouMean(name, this.typedVariables.keys())}`;
    return this.reader.error('unknown-variable', message, path, part) ?? false;
  }

  variableOf({ name }: Reference): Variable {
    return (this.leaves ??= new Map(this.variables.map((own) => [own.name, own]))).get(name)!;
  }

  /** The variables, and the parameters of an event if one is given. */
  scope(event?: number): Scope {
    const inherited = (event !== undefined && this.inheritedParams[event]) || undefined;
    // Another file's parameter never hides a member or a constant of this one.
    const params = [...((event !== undefined && this.typedParams[event]) || [])].filter(
      ([name]) => !inherited?.has(name) || !(this.ownMembers.has(name) || this.constants.has(name)),
    );
    const scope = this.scopeOf([...params, ...this.typedVariables]);
    return inherited ? { ...scope, foreign: inherited } : scope;
  }

  scopeOf(names: Iterable<readonly [string, Named | undefined]>): Scope {
    return {
      names: new Map(names),
      types: this.types,
      members: this.members,
      constants: this.constants,
      budget: this.budget,
    };
  }

  /** Whether the model may expand by so many terms more. */
  spend(amount: number, path: Path): boolean {
    return this.budget.spend(amount, (message) => this.reader.error('limit-exceeded', message, path));
  }

  private readConstants(added: boolean): Definition[] {
    const { reader, constants } = this;
    const entries = reader
      .entries(this.fields.constants, ['constants'])
      .filter(([, , path]) => (reader.document.addedConstants?.has(String(path[1])) ?? false) === added);
    for (const [name] of entries) {
      if (!this.ownMembers.has(name)) this.members.delete(name);
      if (added) constants.delete(name);
    }
    this.named(entries, schema.value, constants, (text, path) =>
      readConstant(reader, expressionText(text), path, this.scopeOf([])),
    );
    return entries;
  }

  private readTypes(): void {
    const { reader, types } = this;
    const { ordered, circular } = inOrderOfUse(reader.entries(this.fields.types, ['types']), (name) => types.has(name));
    this.named(ordered, schema.type, types, (type, path) => this.type(type, path));
    for (const [name] of circular) types.set(name, undefined);
    if (circular.length === 0) return;
    const names = circular.slice(0, 5).map(([name]) => name);
    reader.error('invalid-type', `A type cannot contain itself. Look at ${names.join(', ')}.`, circular[0]![2]);
  }

  private checkConstants(constants: readonly Definition[]): void {
    for (const [name, , path] of constants) {
      if (!this.ownMembers.has(name) && !this.typedVariables.has(name) && !this.paramsNamed.has(name)) continue;
      const message = `${quote(name)} is a variable, a parameter or a member too. Rename one.`;
      this.reader.error('duplicate-name', message, path, 'key');
    }
  }

  /** Reads definitions in order, so that each may use those before it. */
  private named<T>(
    entries: readonly Definition[],
    shape: GenericSchema,
    defined: Map<string, T | undefined>,
    read: (value: unknown, path: Path) => T | undefined,
  ): void {
    for (const [name, definition, path] of entries) {
      checkIdentifier(this.reader, name, path, 'key');
      if (defined.has(name)) this.reader.error('duplicate-name', `${quote(name)} is taken.`, path, 'key');
      const valid = this.reader.valid(shape, definition, path.slice(0, -1), String(path.at(-1)));
      defined.set(name, valid ? read(definition, path) : undefined);
    }
  }

  private typed(value: unknown, path: Path): Typed {
    const entries = this.reader.entries(value, path).map(([name, written, at]): [string, Entry | undefined] => {
      checkIdentifier(this.reader, name, at, 'key');
      const type = this.reader.valid(schema.type, written, path, String(at.at(-1))) && this.type(written, at);
      const valid = type && isIdentifier(name) && this.spend(ITEM_COST * (leafCount(type) - 1), at);
      return [name, valid ? entryOf(name, type) : undefined];
    });
    return new Map(entries);
  }

  private type(value: unknown, path: Path): DataType | undefined {
    return readType(this.reader, value, path, this.scopeOf([]));
  }
}
