// Each file has its own constants, types and variables. They keep their names unless another file means something else by one.
import { isIdentifier } from '../../expression/types.js';
import type { Indexes } from '../../expression/scope.js';
import { nameOf, quote } from '../reader.js';
import type { Reader } from '../reader.js';
import { membersOf } from '../types.js';
import { mappingOf, transitionsOf } from './piece.js';
import type { Mapping, Piece } from './piece.js';
import { reworded, wordsOf } from './words.js';

export const KINDS = ['constants', 'types', 'variables'] as const;
type Kind = (typeof KINDS)[number];

/** How one piece's texts are spelt in the whole. */
export class Renaming {
  private readonly inExpressions: Map<string, string>;
  private readonly inTypes: Map<string, string>;
  private readonly inObserver: Map<string, string>;

  constructor(
    private readonly piece: Piece,
    private readonly names: ReadonlyMap<string, string>,
  ) {
    const among = (...kinds: Kind[]): Map<string, string> =>
      new Map([...names].filter(([name]) => kinds.some((kind) => declared(piece.data, kind).has(name))));
    this.inExpressions = among('constants', 'variables');
    this.inTypes = among('constants', 'types');
    this.inObserver = among('constants');
    this.inObserver.delete('x');
  }

  name = (name: string): string => this.names.get(nameOf(name)) ?? nameOf(name);
  type = (text: unknown): unknown => reworded(text, this.inTypes);
  expression = (text: unknown): unknown => reworded(text, this.inExpressions);
  seenWhen = (text: unknown): unknown => reworded(text, this.inObserver);

  /** The indexes of a copy become numbers. */
  transition(written: Mapping): Mapping {
    const indexes: Indexes = this.piece.document.copies?.indexes.get(written) ?? new Map();
    if (indexes.size + this.inExpressions.size === 0) return written;
    const words = new Map(this.inExpressions);
    for (const [index, value] of indexes) words.set(index, value < 0n ? `(${value})` : `${value}`);
    const update: Mapping = Object.create(null);
    for (const [target, value] of Object.entries(mappingOf(written.update))) {
      let key = String(reworded(target, words));
      // Two items that turn out to be one must still agree.
      while (key in update) key += ' ';
      update[key] = reworded(value, words);
    }
    return {
      ...written,
      ...(written.guard !== undefined && { guard: reworded(written.guard, words) }),
      ...(written.weight !== undefined && { weight: reworded(written.weight, words) }),
      ...(written.update !== undefined && { update: { ...update } }),
    };
  }
}

const declared = (data: Mapping, kind: Kind): Map<string, unknown> =>
  new Map(Object.entries(mappingOf(data[kind])).map(([name, definition]) => [nameOf(name), definition]));

/** What a file declares, down to parameters and members. */
function namesOf(data: Mapping): string[] {
  const typed = [data.types, data.variables, ...Object.values(mappingOf(data.events))].map(mappingOf);
  return [
    ...[mappingOf(data.constants), ...typed].flatMap(Object.keys).map(nameOf),
    ...typed.flatMap(Object.values).flatMap(membersOf),
  ];
}

/** With the indexes of `all`, `sum` and their like. */
function usedBy({ data }: Piece): Set<string> {
  const texts = transitionsOf(data).flatMap(({ guard, update }) => [guard, ...Object.values(mappingOf(update))]);
  const all = new Set([data.initially, ...Object.values(mappingOf(data.constants)), ...texts]);
  return new Set([...namesOf(data), ...[...all].flatMap(wordsOf)]);
}

/** Files that define a name alike share it. That goes for a variable only among alternatives, of which one runs. */
export function renamingsOf(reader: Reader, host: Mapping, pieces: readonly Piece[], exclusive: boolean): Renaming[] {
  const definitions = pieces.map(({ data }) => {
    const own = new Map<string, unknown[]>();
    for (const kind of KINDS)
      for (const [name, text] of declared(data, kind))
        own.set(name, [...(own.get(name) ?? []), kind, text, kind === 'variables' ? data.initially : undefined]);
    return own;
  });
  const used = definitions.some(({ size }) => size > 0) ? pieces.map(usedBy) : [];
  const hosted = new Set(namesOf(host));
  const usersOf = (name: string): number[] => [...used.keys()].filter((i) => used[i]!.has(name));
  const clashing = new Set<string>();
  const clashes = (name: string, definition: unknown[]): boolean => {
    const users = usersOf(name);
    if (hosted.has(name) || users.length === 1) return hosted.has(name);
    return (
      (!exclusive && definition.includes('variables')) ||
      users.some((i) => JSON.stringify(definitions[i]!.get(name)) !== JSON.stringify(definition)) ||
      definition.some((text, i) => i % 3 > 0 && wordsOf(text).some((word) => clashing.has(word)))
    );
  };
  for (let before = -1; before < clashing.size;) {
    before = clashing.size;
    for (const own of definitions)
      for (const [name, definition] of own) if (!clashing.has(name) && clashes(name, definition)) clashing.add(name);
  }

  const taken = new Set([...hosted, ...used.flatMap((names) => [...names])]);
  return pieces.map((piece, i) => {
    const names = new Map<string, string>();
    for (const name of [...definitions[i]!.keys()].filter((own) => clashing.has(own))) {
      let fresh = `${piece.name.replace(/\P{ID_Continue}/gu, '_')}_${name}`;
      while (!isIdentifier(fresh) || taken.has(fresh)) fresh = `_${fresh}`;
      taken.add(fresh);
      names.set(name, fresh);
      const elsewhere = [
        host,
        ...pieces.filter(({ model }) => model.file !== piece.model.file).map(({ data }) => data),
      ];
      const has = (data: Mapping): boolean => declared(data, 'variables').has(name);
      if (exclusive || !has(piece.data) || !elsewhere.some(has)) continue;
      const message = `Another file has a variable ${quote(name)} too, but files share only events. This one's is called ${fresh} here.`;
      reader.report('warning', 'ambiguous', message, piece.path);
    }
    return new Renaming(piece, names);
  });
}
