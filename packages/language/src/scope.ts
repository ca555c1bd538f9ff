// The names that a file's text can use, whether it declares them or an imported file does.
import { Declarations, Reader, fromProgram, isMapping } from '@efa/core/internal/editing';
import type { DataType, Namespace } from '@efa/core/internal/editing';
import { stemOf } from './sites.js';
import type { Kind, Site } from './sites.js';

/** What a scope reads of its file. */
interface Scoped {
  readonly name: string;
  readonly data: Readonly<Record<string, unknown>>;
  readonly sites: readonly Site[];
  readonly imports: readonly { readonly site: Site; readonly file: Scoped }[];
  readonly scope: Scope;
}

/** A file's own automaton or one of its components, with the components or alternatives below it. */
export interface Automaton {
  readonly file: string;
  readonly component: string;
  readonly states: Set<string>;
  readonly parts: Map<string, Automaton>;
}

/** A parameter whose type has an error has none. */
export type Signature = ReadonlyMap<string, DataType | undefined>;

export class Scope {
  /** Types and constants as the loader reads them. Those with an error are missing. */
  readonly namespace: Namespace;
  readonly events = new Map<string, Map<string, DataType | undefined>>();
  readonly fields = new Set<string>();
  readonly system: Automaton;
  /** Whether brackets in a name hold an index. Without any `for`, they are part of the name. */
  readonly hasCopies: boolean;
  /** What the file itself declares. A parameter is named `event.parameter`. */
  private readonly own = new Map<Kind, Set<string>>();
  /** The file that holds the system, if this one only asks about it. */
  private readonly base: Scope | undefined;
  private readonly imported: readonly Scope[];
  private readonly definitions: Readonly<Record<string, unknown>>;

  constructor(private readonly file: Scoped) {
    this.imported = [...new Set(file.imports.map((own) => own.file.scope))];
    this.base = file.imports.find(({ site }) => site.context.component === undefined)?.file.scope;
    this.hasCopies = file.sites.some(({ holds }) => holds === 'range') || this.imported.some((own) => own.hasCopies);
    this.system = this.base?.system ?? this.automaton('');
    this.readSites();

    const constants = [this.base?.definitions.constants, file.data.constants].filter(isMapping);
    this.definitions = { ...(this.base?.definitions ?? file.data), constants: Object.assign({}, ...constants) };
    const reader = new Reader(fromProgram(this.definitions), file.name);
    const declared = new Declarations(reader, this.definitions, joined((this.base ?? this).imported));
    this.namespace = declared.namespace;
    for (const { events } of this.imported)
      for (const [event, params] of events) for (const param of params) this.signature(event).set(...param);
    for (const { events } of this.imported) for (const event of events.keys()) this.signature(event);
    for (const [index, event] of declared.events.list.entries())
      for (const param of declared.signature(index)) this.signature(stemOf(event)).set(...param);
    const { types, variables } = this.namespace;
    for (const typed of [types, variables, ...this.events.values()])
      for (const type of typed.values()) for (const field of type ? fieldsIn(type) : []) this.fields.add(field);
  }

  /** Whether the parts of the system are alternatives, which a check may name whole. */
  get hasAlternatives(): boolean {
    return this.definitions.oneOf !== undefined;
  }

  declares(kind: Kind, name: string): boolean {
    return this.own.get(kind)?.has(name) ?? false;
  }

  names(kind: 'variable' | 'constant' | 'type'): Set<string> {
    return new Set([...(this.own.get(kind) ?? []), ...this.imported.flatMap((own) => [...own.names(kind)])]);
  }

  /** The files whose declaration a name means here. A constant that is set anew is still the one of the imported file. */
  owners(kind: 'variable' | 'constant' | 'type', name: string): string[] {
    if (this.declares(kind, name)) return [this.file.name, ...(this.base?.owners(kind, name) ?? [])];
    return this.imported.flatMap((own) => own.owners(kind, name));
  }

  private readSites(): void {
    const { system, file } = this;
    for (const { site, file: other } of file.imports)
      if (site.context.component !== undefined && !this.base)
        system.parts.set(site.context.component, other.scope.system);
    for (const site of file.sites) {
      const { component, event } = site.context;
      const kind = site.holds === 'declaration' ? site.kind : site.holds;
      const name = stemOf(site.text);
      if (kind === 'event') this.signature(name);
      if (kind === 'parameter') this.signature(event!).set(name, undefined);
      if (kind === 'component' && !this.base && !system.parts.has(name)) system.parts.set(name, this.automaton(name));
      if (kind === 'state' && !this.base) (system.parts.get(component!) ?? system).states.add(name);
      if (site.holds !== 'declaration') continue;
      const names = this.own.get(site.kind) ?? this.own.set(site.kind, new Set()).get(site.kind)!;
      names.add(kind === 'parameter' ? `${event}.${name}` : name);
    }
  }

  private automaton(component: string): Automaton {
    return { file: this.file.name, component, states: new Set(), parts: new Map() };
  }

  private signature(event: string): Map<string, DataType | undefined> {
    return this.events.get(event) ?? this.events.set(event, new Map()).get(event)!;
  }
}

function joined(scopes: readonly Scope[]): Namespace {
  const all = <T>(pick: (own: Namespace) => Iterable<T>): T[] => scopes.flatMap((own) => [...pick(own.namespace)]);
  return {
    constants: new Map(all(({ constants }) => constants)),
    types: new Map(all(({ types }) => types)),
    variables: new Map(all(({ variables }) => variables)),
    texts: new Map(all(({ texts }) => texts)),
    members: new Set(all(({ members }) => members)),
    parameters: new Set(all(({ parameters }) => parameters)),
  };
}

/** The type of what `a[i]` gives, or a quantifier takes from `a`. */
export const itemOf = (type: DataType | undefined): DataType | undefined =>
  type?.kind === 'set' ? type.member : type && 'item' in type ? type.item : undefined;

export const fieldsOf = (type: DataType | undefined): Signature => new Map(type?.kind === 'record' ? type.fields : []);

function fieldsIn(type: DataType): string[] {
  const parts = [itemOf(type), type.kind === 'map' ? type.key : undefined, ...fieldsOf(type).values()];
  return [...fieldsOf(type).keys(), ...parts.flatMap((part) => (part ? fieldsIn(part) : []))];
}
