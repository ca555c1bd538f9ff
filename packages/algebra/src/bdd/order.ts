// The order of the bits, which decides whether diagrams stay small. It is read off the terms.
import type { Term } from '@efa/core';
import { BDD } from '../tuning.js';
import { arrange } from './arrange.js';

export interface Field {
  readonly name: string;
  readonly width: number;
  /** It goes above all others. */
  readonly first?: boolean | undefined;
  /** It is in no set that lasts, so it does not make a group too large. */
  readonly passing?: boolean | undefined;
}

export type Bit = readonly [field: Field, index: number];

/** In a term's value, bit i of the field has the weight of bit i + shift. */
type Anchor = readonly [field: Field, shift: number];

/** Every bit of the fields, from the top. Equal subterms should be the same object. */
export function orderOf(fields: readonly Field[], terms: readonly Term[]): Bit[] {
  const byName = new Map(fields.map((field) => [field.name, field]));
  const parents = new Map<Field, Anchor>();
  const appearing = new Set<Field>();
  const selectors = new Set(fields.filter(({ first }) => first));
  const together: (readonly Field[])[] = [];
  const underCondition = new Map<Term, Set<Field>>();

  /** The first field of its group, and by how much its bits are shifted against that one's. */
  function rootOf(field: Field): Anchor {
    let shift = 0;
    for (let up = parents.get(field); up; up = parents.get(field)) [field, shift] = [up[0], shift + up[1]];
    return [field, shift];
  }

  function align(anchors: readonly (Anchor | undefined)[]): Anchor | undefined {
    const [first, ...rest] = anchors.filter((anchor) => anchor !== undefined);
    for (const anchor of rest) {
      const [[root, at], [other, otherAt]] = [rootOf(first![0]), rootOf(anchor[0])];
      if (root !== other) parents.set(other, [root, anchor[1] - otherAt - (first![1] - at)]);
    }
    return first;
  }

  const seen = new Map<Term, { anchor?: Anchor | undefined; fields?: readonly Field[] | undefined }>();
  function visit(term: Term): NonNullable<ReturnType<typeof seen.get>> {
    if (term.op === 'const') return { fields: [] };
    if (term.op === 'var') {
      const field = byName.get(term.name)!;
      appearing.add(field);
      return { anchor: term.sort === 'bool' ? undefined : [field, 0], fields: [field] };
    }
    if (seen.has(term)) return seen.get(term)!;
    const parts = term.args.map(visit);
    const all = parts.every((part) => part.fields) ? [...new Set(parts.flatMap((part) => part.fields!))] : undefined;
    const own = all && all.length <= BDD.close ? all : undefined;
    if (own && parts.every((part) => part.fields!.length < own.length)) together.push(own);
    const [a, b] = term.args as [Term, Term];
    if (term.op === 'if' && parts[0]!.fields && parts[1]!.fields) {
      // The elements that one index selects from several arrays.
      const group = underCondition.get(a) ?? new Set(parts[0]!.fields);
      for (const field of parts[1]!.fields) group.add(field);
      underCondition.set(a, group);
    }
    if (term.op === '==' && a.op === 'var' && b.op === 'var') align([a, b].map(({ name }) => [byName.get(name)!, 0]));
    const shifts = term.op === '<<' || term.op === '>>';
    if (shifts) for (const field of parts[1]!.fields ?? []) selectors.add(field);
    let anchor = align(parts.slice(0, shifts || term.op === 'exists' ? 1 : undefined).map((part) => part.anchor));
    const factor = term.op === '*' && a.op === 'const' ? a : b;
    if (anchor && factor?.op === 'const' && (shifts || term.op === '*' || term.op === '/')) {
      const value = factor.value as bigint;
      const places = shifts ? Math.min(Number(value), 1e6) : (value < 0n ? -value : value).toString(2).length - 1;
      anchor = [anchor[0], anchor[1] + (term.op === '<<' || term.op === '*' ? places : -places)];
    }
    seen.set(term, { anchor: term.sort === 'bool' ? undefined : anchor, fields: own });
    return seen.get(term)!;
  }
  for (const term of terms) visit(term);
  for (const group of underCondition.values()) if (group.size <= BDD.close) together.push([...group]);

  const groups = new Map<Field, Field[]>();
  for (const field of new Set([...appearing, ...fields])) {
    const [root] = rootOf(field);
    if (!groups.get(root)?.push(field)) groups.set(root, [field]);
  }
  // Interleaving costs about 2^members, and keeping the members apart 2^width.
  const blocks = [...groups.values()].flatMap((group) => {
    const width = group.reduce((most, field) => Math.max(most, field.width), 0);
    const members = group.filter(({ passing }) => !passing).length;
    return members <= Math.max(BDD.alwaysInterleaved, 1.5 * width) ? [group] : group.map((field) => [field]);
  });
  const blockOf = new Map(blocks.flatMap((block, i) => block.map((field) => [field, i])));
  const indexes = (group: Iterable<Field>): number[] => [...new Set(Array.from(group, (field) => blockOf.get(field)!))];
  return arrange(blocks.length, together.map(indexes), indexes(selectors)).flatMap((index) =>
    blocks[index]!.flatMap((field) => {
      const [, shift] = rootOf(field);
      return Array.from({ length: field.width }, (_, i) => ({ bit: [field, i] as const, weight: i + shift }));
    })
      .sort((a, b) => b.weight - a.weight)
      .map(({ bit }) => bit),
  );
}
