// Goes through a model's data, whatever errors it has, and says of each key and each text what it holds.
import { isMapping, nameOf, schema } from '@efa/core/internal/editing';
import type { Path } from '@efa/core/internal/editing';
import { COMPONENT, MODEL, choicesOf, entryOf, isLike, mappingOf } from './keys.js';
import type { Shape } from './keys.js';

export type Kind =
  'state' | 'event' | 'parameter' | 'variable' | 'constant' | 'type' | 'member' | 'field' | 'component' | 'index';

export type Content =
  /** A key of the schema, or a text that stands where such a mapping should. */
  | { readonly holds: 'key'; readonly shape: Shape; readonly mapping: Readonly<Record<string, unknown>> }
  | { readonly holds: 'choice'; readonly choices: readonly string[] }
  | { readonly holds: 'declaration'; readonly kind: Kind }
  /** An event, an `event.parameter` or a variable. `choices` are words that stand in place of a list. */
  | { readonly holds: 'reference'; readonly kinds: readonly Kind[]; readonly choices?: readonly string[] }
  /** States as a check names them. In `{ shop: busy }`, `busy` is `within` the shop. */
  | { readonly holds: 'selection'; readonly within?: string }
  /** A `target` is a key under `update`, and a `label` is a key of a record or a map that is written out. */
  | { readonly holds: 'state' | 'event' | 'file' | 'expression' | 'target' | 'label' | 'range' | 'type' };

/** What surrounds a text. */
export interface Context {
  /** The nearest key of the schema. */
  readonly key: string;
  readonly component?: string;
  /** The event whose parameters are in scope, or are being declared. */
  readonly event?: string;
  /** Those of the enclosing `for`s, each with the path of its range. */
  readonly indexes: ReadonlyMap<string, Path>;
  /** Whether `x` stands for a value that the intruder may see. */
  readonly observed?: boolean;
}

export type Site = Content & {
  readonly path: Path;
  readonly inKey: boolean;
  readonly text: string;
  readonly context: Context;
};

/** A name without the index of its copy. */
export const stemOf = (name: string): string => nameOf(/^[^[]+(?=\[)/.exec(name)?.[0] ?? name);

const ALL_OR_NONE = ['all', 'none'];

/** What the schema cannot say of a list of names. Any other such key may name events, parameters and variables alike. */
const NAMES = new Map<string, Content>(
  Object.entries({
    import: { holds: 'file' },
    states: { holds: 'declaration', kind: 'state' },
    initial: { holds: 'state' },
    marked: { holds: 'state' },
    from: { holds: 'state' },
    to: { holds: 'state' },
    event: { holds: 'event' },
    for: { holds: 'range' },
    events: { holds: 'reference', kinds: ['event'], choices: ALL_OR_NONE },
    controllable: { holds: 'reference', kinds: ['event'], choices: ALL_OR_NONE },
    cannotHide: { holds: 'reference', kinds: ['event', 'parameter'], choices: ALL_OR_NONE },
    secretEvents: { holds: 'reference', kinds: ['event'] },
    inputs: { holds: 'reference', kinds: ['event', 'parameter'] },
    secretValue: { holds: 'reference', kinds: ['parameter', 'variable'] },
    random: { holds: 'reference', kinds: ['parameter', 'variable'] },
    knows: { holds: 'reference', kinds: ['variable'] },
  } satisfies Record<string, Content>),
);

export function sitesOf(data: unknown): Site[] {
  const sites: Site[] = [];
  type Visit = (value: unknown, path: Path, context: Context) => void;

  const items = (value: unknown, path: Path, context: Context, visit: Visit): void =>
    Array.isArray(value)
      ? value.forEach((item, i) => items(item, [...path, i], context, visit))
      : visit(value, path, context);

  const texts =
    (content: Content, otherwise?: Visit): Visit =>
    (all, at, outer) =>
      items(all, at, outer, (value, path, context) => {
        if (typeof value === 'string') sites.push({ ...content, path, inKey: false, text: value, context });
        else otherwise?.(value, path, context);
      });

  /** A mapping whose keys are the user's own names. A text in its place is a key that lacks its colon yet. */
  const entries =
    (content: Content, visit: (key: string) => Visit): Visit =>
    (value, path, context) => {
      if (!isMapping(value)) return texts(content)(value, path, context);
      for (const [key, item] of Object.entries(value)) {
        sites.push({ ...content, path: [...path, key], inKey: true, text: key, context });
        visit(key)(item, [...path, key], context);
      }
    };
  const declarations = (kind: Kind, visit: (name: string) => Visit): Visit =>
    entries({ holds: 'declaration', kind }, visit);
  const given =
    (more: Partial<Context>, visit: Visit): Visit =>
    (value, path, context) =>
      visit(value, path, { ...context, ...more });

  const expression: Visit = texts(
    { holds: 'expression' },
    entries({ holds: 'label' }, () => expression),
  );
  const type: Visit = (value, ...place) =>
    (Array.isArray(value)
      ? texts({ holds: 'declaration', kind: 'member' })
      : texts(
          { holds: 'type' },
          declarations('field', () => type),
        ))(value, ...place);
  const selection = texts(
    { holds: 'selection' },
    entries({ holds: 'selection' }, (within) => texts({ holds: 'selection', within })),
  );

  const mappings =
    (shape: Shape): Visit =>
    (all, at, outer) =>
      items(all, at, outer, (mapping, path) => {
        if (!isMapping(mapping)) return texts({ holds: 'key', shape, mapping: {} })(mapping, path, outer);
        const inner = contextIn(mapping, path, outer);
        for (const [key, value] of Object.entries(mapping)) {
          const [own, context, entry] = [[...path, key], { ...inner, key }, entryOf(shape, key)];
          sites.push({ holds: 'key', shape, mapping, path: own, inKey: true, text: key, context });
          if (entry) visitorOf(shape, key, entry)?.(value, own, context);
        }
      });

  const ofModel = new Map<string, Visit>(
    Object.entries({
      constants: declarations('constant', () => expression),
      types: declarations('type', () => type),
      variables: declarations('variable', () => type),
      events: declarations('event', (event) =>
        given(
          { event: stemOf(event) },
          declarations('parameter', () => type),
        ),
      ),
      components: declarations('component', (name) => given({ component: stemOf(name) }, mappings(COMPONENT))),
      oneOf: declarations('component', (name) => given({ component: stemOf(name) }, texts({ holds: 'file' }))),
    }),
  );

  function visitorOf(shape: Shape, key: string, entry: Shape): Visit | undefined {
    const [nested, choices] = [mappingOf(entry), choicesOf(entry)];
    const observed = given({ observed: true }, expression);
    if (shape === MODEL && ofModel.has(key)) return ofModel.get(key);
    if (shape === COMPONENT && key === 'events') return texts({ holds: 'event' });
    if (nested) return mappings(nested);
    if (choices.length > 0) return texts({ holds: 'choice', choices });
    if (isLike(entry, schema.pair.entries.from)) return selection;
    if (NAMES.has(key)) return texts(NAMES.get(key)!);
    if (key === 'update') return entries({ holds: 'target' }, () => expression);
    if (key === 'params') return entries({ holds: 'reference', kinds: ['parameter'] }, () => observed);
    if (key === 'values') return observed;
    if (isLike(entry, schema.names)) return texts({ holds: 'reference', kinds: ['event', 'parameter', 'variable'] });
    return isLike(entry, schema.model.entries.name) ? undefined : expression;
  }

  mappings(MODEL)(data, [], { key: '', indexes: new Map() });
  return sites;
}

function contextIn(mapping: Readonly<Record<string, unknown>>, path: Path, outer: Context): Context {
  const ranges = [mapping.for ?? []].flat().flatMap((range, i): [string, Path][] => {
    const index = /^\s*(\p{ID_Continue}+)\s+in\b/u.exec(String(range))?.[1];
    return index ? [[nameOf(index), [...path, 'for', ...(Array.isArray(mapping.for) ? [i] : [])]]] : [];
  });
  return {
    ...outer,
    ...(typeof mapping.event === 'string' && { event: stemOf(mapping.event) }),
    ...(ranges.length > 0 && { indexes: new Map([...outer.indexes, ...ranges]) }),
  };
}
