// Writes the JSON Schema of a model file, from the compiled core package.
import { writeFileSync } from 'node:fs';
import { toJsonSchema } from '@valibot/to-json-schema';
import { REQUIRED, model } from '../packages/core/dist/load/schema.js';

const anyOf = Object.values(REQUIRED).map((required) => ({ required }));
const schema = { ...toJsonSchema(model), anyOf, title: 'efa model' };
writeFileSync(
  new URL('../packages/core/dist/model.schema.json', import.meta.url),
  `${JSON.stringify(schema, null, 2)}\n`,
);
