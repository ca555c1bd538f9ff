import { dump } from 'js-yaml';

/** In the order in which a reader wants to meet them. */
const KEYS = [
  '$schema',
  'name',
  'description',
  'tested',
  'constants',
  'types',
  'events',
  'variables',
  'initially',
  'states',
  'initial',
  'marked',
  'transitions',
  'components',
  'inputs',
  'random',
  'controllable',
  'cannotHide',
  'observer',
  'checks',
  'accept',
];

const isMapping = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A key that has no place in that order comes last, and is never lost. */
export const inOrder = (data: Record<string, unknown>): Record<string, unknown> =>
  Object.fromEntries(
    [...new Set([...KEYS, ...Object.keys(data)])]
      .filter((key) => data[key] !== undefined)
      .map((key) => [key, data[key]]),
  );

/** A value on one line, quoted so that it may stand anywhere, even inside `{ }`. */
export function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  // The library costs some microseconds a call, and most names of a large model need no thought.
  if (typeof value === 'string' && /^[a-z_]\w*$/i.test(value) && !/^(y|n|yes|no|on|off|true|false|null)$/i.test(value))
    return value;
  if (!isMapping(value)) return dump([value], { flowLevel: 0, lineWidth: -1 }).trim().slice(1, -1);
  const pairs = Object.entries(value).flatMap(([key, item]) =>
    item === undefined ? [] : [`${inline(key)}: ${inline(item)}`],
  );
  return pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}';
}

/** One line for each transition, event and check, so that lines mean something in reports and diffs. */
export function writeYaml(data: Record<string, unknown>, indent = ''): string {
  const lines = Object.entries(data).map(([key, value]) => {
    const head = `${indent}${key}:`;
    const each = (items: readonly string[]): string =>
      items.length > 0
        ? `${head}\n${items.map((item) => `${indent}  ${item}\n`).join('')}`
        : `${head} ${inline(value)}\n`;
    if (key === 'components' && isMapping(value)) {
      return each(
        Object.entries(value).map(
          ([name, component]) =>
            `${inline(name)}:\n${writeYaml(component as Record<string, unknown>, '    ').trimEnd()}`,
        ),
      );
    }
    if (isMapping(value) && !['transitions', 'checks'].includes(key))
      return each(Object.entries(value).map(([name, item]) => `${inline(name)}: ${inline(item)}`));
    return each(Array.isArray(value) && value.some(isMapping) ? value.map((item) => `- ${inline(item)}`) : []);
  });
  return lines.join('');
}
