// Keys, their descriptions and their choices all come from the schema, so a new key needs no entry here.
import { KEYS } from '@efa/core/internal';
import { schema } from '@efa/core/internal/editing';

/** As much of a Valibot schema as is read here. */
export interface Shape {
  readonly type: string;
  readonly message?: unknown;
  readonly entries?: Readonly<Record<string, Shape>>;
  readonly wrapped?: Shape;
  readonly item?: Shape;
  readonly options?: readonly (Shape | string)[];
  readonly literal?: unknown;
  readonly pipe?: readonly { readonly type: string; readonly description?: string }[];
}

export const MODEL: Shape = schema.model;
export const COMPONENT: Shape = {
  type: 'strict_object',
  entries: { ...schema.component.entries, ...schema.importedComponent.entries },
};

const bare = (shape: Shape): Shape => (shape.wrapped ? bare(shape.wrapped) : shape);
const alternatives = (shape: Shape): Shape[] => {
  const own = bare(shape);
  return own.type === 'union' ? (own.options as Shape[]) : [own];
};

export const entryOf = ({ entries = {} }: Shape, key: string): Shape | undefined =>
  Object.hasOwn(entries, key) ? entries[key] : undefined;

export const descriptionOf = (shape: Shape): string | undefined =>
  bare(shape).pipe?.find(({ description }) => description)?.description;

/** The mapping that a value is, or is a list of. */
export const mappingOf = (shape: Shape): Shape | undefined => alternatives(shape).find(({ entries }) => entries);

/** The words that a value may be, if it is one of a few. */
export const choicesOf = (shape: Shape): string[] =>
  alternatives(shape).flatMap(({ type, options, literal }) =>
    type === 'picklist' ? (options as string[]) : type === 'literal' ? [String(literal)] : [],
  );

/** The schema tells its kinds of text apart only by what it calls them in an error. */
export const isLike = (shape: Shape, other: Shape): boolean => bare(shape).message === bare(other).message;

/** The keys that a mapping can still take. */
export function keysFor(shape: Shape, given: Readonly<Record<string, unknown>>): [key: string, entry: Shape][] {
  const byProperty = new Map<unknown, readonly string[]>(Object.entries(KEYS));
  const taken = entryOf(shape, 'property') && byProperty.get(given.property);
  const isForeign = (key: string): boolean =>
    taken !== undefined && !taken.includes(key) && [...byProperty.values()].some((keys) => keys.includes(key));
  return Object.entries(shape.entries ?? {}).filter(([key]) => !Object.hasOwn(given, key) && !isForeign(key));
}
