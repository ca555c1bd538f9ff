import { formatTerm } from '../../expression/print.js';
import { format } from '../../expression/rational.js';
import { isTrue } from '../../expression/term.js';
import type { Location } from '../../diagnostic.js';
import type { Model } from '../../model/model.js';
import type { Document, Path } from '../document.js';
import { isMapping } from '../yaml.js';

export type Mapping = Record<string, unknown>;

/** A file that is a component or an alternative. It is valid on its own, so its data has the shape of a model. */
export interface Piece {
  readonly name: string;
  /** Where the importer names it. */
  readonly path: Path;
  /** With its own imports resolved and its copies written out. */
  readonly document: Document;
  readonly data: Mapping;
  readonly model: Model;
}

export const mappingOf = (value: unknown): Mapping => (isMapping(value) ? value : {});
export const listOf = (value: unknown): unknown[] => [value ?? []].flat();

/** The mappings that hold transitions. */
export const automataOf = (data: Mapping): Mapping[] =>
  isMapping(data.components) ? Object.values(data.components).filter(isMapping) : [data];

export const transitionsOf = (data: Mapping): Mapping[] =>
  automataOf(data).flatMap(({ transitions }) => listOf(transitions).filter(isMapping));

/**
 * A piece with its components replaced by their product.
 * @throws ModelError if that is too large
 */
export function flattened(piece: Piece): Piece {
  const { model, document } = piece;
  const { components, ...rest } = piece.data;
  if (!components) return piece;
  const { states, events } = model;
  const transitions = model.transitions.map(({ from, to, event, guard, update, weight }) => ({
    from: states[from],
    to: states[to],
    event: events[event]!.name,
    ...(!isTrue(guard) && { guard: formatTerm(guard) }),
    ...(weight && { weight: format(weight) }),
    ...(update.length > 0 && {
      update: Object.fromEntries(update.map(({ variable, value }) => [variable.name, formatTerm(value)])),
    }),
  }));
  const homes = new Map(
    Object.keys(mappingOf(components))
      .map((name) => document.sourceAt(['components', name, 'transitions']))
      .map((source) => [source?.file, source]),
  );
  const placeOf = ([key, index]: Path): Location | undefined =>
    key === 'transitions' ? model.transitions[Number(index)]?.location : undefined;
  const data = { ...rest, transitions };
  return {
    ...piece,
    data,
    document: {
      ...document,
      data,
      sourceAt: (path) => (placeOf(path) && homes.get(placeOf(path)!.file ?? model.file)) ?? document.sourceAt(path),
      locate(path, part) {
        const { line, column } = placeOf(path) ?? document.locate(path, part);
        return { line, column };
      },
    },
  };
}
