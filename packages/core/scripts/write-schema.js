import { writeFileSync } from 'node:fs';
import { toJsonSchema } from '@valibot/to-json-schema';
import { model } from '../dist/load/schema.js';

const schema = { ...toJsonSchema(model), title: 'efa model' };
writeFileSync(new URL('../dist/model.schema.json', import.meta.url), `${JSON.stringify(schema, null, 2)}\n`);
