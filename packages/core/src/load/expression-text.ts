import { nameOf } from './reader.js';
import { isMapping } from './yaml.js';

/** The text of an expression. YAML takes `[]` and `{ private: true }` apart, unless they stand in quotes. */
export function expressionText(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(expressionText).join(', ')}]`;
  if (!isMapping(value)) return String(value);
  const fields = Object.entries(value).map(([key, own]) =>
    own === null ? key : `${nameOf(key)}: ${expressionText(own)}`,
  );
  return fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}';
}
