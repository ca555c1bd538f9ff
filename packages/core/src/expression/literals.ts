// Between the leaves that runs and reports hold, and compound values as people write them.
import { fieldsOf, inside, splitAtCommas } from './brackets.js';
import { isCompound, partsOfType } from './data-types.js';
import type { DataType, Leaf } from './data-types.js';
import { enclosing, membershipOf, pathOf } from './paths.js';

type Literals = Readonly<Record<string, string>>;
type Binding = readonly [name: string, literal: string];

interface Tree {
  /** By their steps, such as `[0]` or `.word`. */
  readonly parts: Map<string, Tree>;
  readonly leaves: Binding[];
}

const MOST_ITEMS = 16;

function treeOf(values: Literals): Tree {
  const root: Tree = { parts: new Map(), leaves: [] };
  for (const binding of Object.entries(values)) {
    let tree = root;
    for (const step of pathOf(binding[0])) {
      if (!tree.parts.has(step)) tree.parts.set(step, { parts: new Map(), leaves: [] });
      (tree = tree.parts.get(step)!).leaves.push(binding);
    }
  }
  return root;
}

const isSet = ({ parts }: Tree): boolean => parts.keys().next().value?.startsWith('{') ?? false;
const isList = ({ parts }: Tree): boolean => [...parts.keys()].every((step, i) => step === `[${i}]`);

function abridged(items: readonly string[]): string {
  const kept = MOST_ITEMS / 2;
  const middle = `… ${items.length - 2 * kept} more …`;
  return (items.length > MOST_ITEMS ? [...items.slice(0, kept), middle, ...items.slice(-kept)] : items).join(', ');
}

const membersWith = ({ parts }: Tree, literal: string): string[] =>
  [...parts].flatMap(([step, own]) => (textOf(own) === literal ? step.slice(1, -1) : []));

function textOf(tree: Tree): string {
  const parts = [...tree.parts];
  if (parts.length === 0) return tree.leaves[0]![1];
  if (isSet(tree)) return `[${abridged(membersWith(tree, 'true'))}]`;
  if (isList(tree)) return `[${abridged(parts.map(([, own]) => textOf(own)))}]`;
  return `{ ${abridged(parts.map(([step, own]) => `${step.startsWith('.') ? step.slice(1) : step.slice(1, -1)}: ${textOf(own)}`))} }`;
}

/** The bindings below a tree: one for each part that `joins`, and otherwise those of its own parts. */
function bindingsOf(tree: Tree, joins: (part: Tree) => boolean, prefix = ''): Binding[] {
  return [...tree.parts].flatMap(([step, part]): Binding[] => {
    return joins(part) ? [[prefix + step, textOf(part)]] : bindingsOf(part, joins, prefix + step);
  });
}

/**
 * All the leaves of some variables or parameters, with each compound value in one piece: `doc = { private: true, word: lunch }`.
 * @param wanted picks some leaves. A part stays together if all of its leaves are picked.
 * @param wholeSets whether one picked member brings the rest of its set along
 */
export const wholeValues = (
  values: Literals,
  wanted: (name: string) => boolean = () => true,
  wholeSets = false,
): Binding[] =>
  bindingsOf(treeOf(values), (part) =>
    part.leaves[wholeSets && isSet(part) ? 'some' : 'every'](([leaf]) => wanted(leaf)),
  );

/** The same for leaves that may be only some of their variable's. One that is alone keeps its own name. */
export const someValues = (values: Literals): Binding[] =>
  bindingsOf(treeOf(values), ({ parts }) => parts.size !== 1).map(([name, literal]) => {
    const held = membershipOf(name);
    return [held ? `(${held.member} in ${held.set})` : name, literal];
  });

/**
 * Such leaves as facts that claim nothing of the others: `pin[0..2] is [1, 2, 3]`, `tags holds [red]`, `tags lacks [blue]`.
 * @param all has every leaf of some variables, so that a value which is known in full can be told in one piece
 */
export function factsOf(values: Literals, all: Literals): string[] {
  const below = ({ parts }: Tree, whole: Tree | undefined, prefix: string): string[] =>
    [...parts].flatMap(([step, part]) => {
      const name = prefix + step;
      const own = whole?.parts.get(step);
      if (part.parts.size === 0 || part.leaves.length === own?.leaves.length) return `${name} is ${textOf(part)}`;
      if (isSet(part))
        return Object.entries({ holds: 'true', lacks: 'false' }).flatMap(([verb, literal]) => {
          const members = membersWith(part, literal);
          return members.length > 0 ? `${name} ${verb} [${abridged(members)}]` : [];
        });
      const joins = part.parts.size > 1 && isList(part) && !part.leaves.some(([leaf]) => leaf.endsWith('}'));
      return joins ? `${name}[0..${part.parts.size - 1}] is ${textOf(part)}` : below(part, own, name);
    });
  return below(treeOf(values), treeOf(all), '');
}

/** The leaves of some values, variable by variable. */
export const byVariable = (values: Literals): Literals[] =>
  [...treeOf(values).parts.values()].map(({ leaves }) => Object.fromEntries(leaves));

/** The literal of each leaf of a value that is written out; `undefined` if it is none of this type. */
function literalsIn(text: string, type: DataType): string[] | undefined {
  if (!isCompound(type)) return [text];
  const parts = partsOfType(type);
  const labels = parts.map(([step]) => (step.startsWith('.') ? step.slice(1) : step.slice(1, -1)).replace(/\s/g, ''));
  const body = inside(text, '[]');
  const items = body === undefined ? undefined : splitAtCommas(body);
  if (type.kind === 'set') {
    const held = items?.map((item) => item.replace(/\s/g, ''));
    return held?.every((item) => labels.includes(item))
      ? labels.map((label) => String(held.includes(label)))
      : undefined;
  }
  const fields = new Map(fieldsOf(text));
  const texts = items ?? labels.map((label) => fields.get(label));
  if ((items?.length ?? fields.size) !== parts.length) return undefined;
  const leaves = parts.map(([, own], i) => (texts[i] === undefined ? undefined : literalsIn(texts[i], own)));
  return leaves.includes(undefined) ? undefined : (leaves as string[][]).flat();
}

/** The type of one of the values that enclose a leaf. */
const typeAt = ({ whole }: Leaf, name: string): DataType | undefined =>
  pathOf(name)
    .slice(1)
    .reduce<DataType | undefined>(
      (type, step) => (type && isCompound(type) ? partsOfType(type).find(([own]) => own === step)?.[1] : undefined),
      whole?.type,
    );

/**
 * Values as a person types them, such as `[1, 2]` or `doc: { private: true, word: lunch }`, as one item for each leaf:
 * its literal, or `name = literal`.
 * What fits no type only loses its brackets, and is left for the caller to refuse.
 */
export function spreadValues(items: readonly string[], leaves: readonly Leaf[]): readonly string[] {
  const spread: string[] = [];
  const hasCompounds = leaves.some(({ whole }) => whole);
  for (const item of hasCompounds ? splitAtCommas(items.join(',')) : items) {
    const [, key = '', rest = ''] = /^((?:[^\s":=[{]|\[[^\]]*\]|\{[^}]*\}+)+)\s*[:=]\s*(.*)$/s.exec(item) ?? [];
    const parts = leaves.filter((leaf) => enclosing(leaf.name).includes(key));
    // Before anything but a parameter's name, the sign is part of the value.
    const [name, text] = parts.length > 0 ? [key, rest] : [undefined, item];
    const first = name === undefined ? leaves[spread.length] : parts[0];
    const readings = (
      first && /^[[{]/.test(text) ? (name === undefined ? enclosing(first.name).slice(1).reverse() : [name]) : []
    ).map((own) => {
      const type = typeAt(first!, own);
      return type && literalsIn(text, type);
    });
    const bare = (): string[] =>
      hasCompounds && text.startsWith('[')
        ? splitAtCommas(text.replace(/"(?:[^"\\]|\\.)*"|[[\]]/g, (own) => (own.length > 1 ? own : '')))
        : [text];
    for (const [i, literal] of (readings.find(Boolean) ?? bare()).entries())
      spread.push(name === undefined ? literal : `${parts[i]?.name ?? name} = ${literal}`);
  }
  return spread;
}
