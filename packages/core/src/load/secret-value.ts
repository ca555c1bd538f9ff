import type { Check, EventParams, Variable } from '../model/model.js';
import type { Declarations } from './declarations.js';
import { readDisclosures } from './disclosures.js';
import type { Path } from './document.js';
import { nameOf, quote } from './reader.js';
import type { Reader } from './reader.js';
import { byEvent, distinct, eventLabels, readEvent, readParameter, readVariable } from './references.js';
import type { CheckFields } from './schema.js';

type Secret = Pick<Check, 'secretValue' | 'secretParams' | 'secretEvents' | 'mayLearn'>;

export function readSecretValue(reader: Reader, declared: Declarations, fields: CheckFields, path: Path): Secret {
  if (fields.secretEvents !== undefined && fields.secretEvents !== null)
    return readSecretEvents(reader, declared, fields, path);
  if (fields.secretValue === undefined || fields.secretValue === null) return {};
  const at = [...path, 'secretValue'];
  const named = reader.items(fields.secretValue, at, (name, own): (Variable | EventParams)[] | undefined => {
    const params = readParameter(reader, declared, name, own);
    // A property that is missing or misspelt has an error of its own.
    if (params && fields.property && fields.property !== 'noninterference') {
      const message = `${String(fields.property)} is about values at the start, so it takes no parameter. Use noninterference.`;
      return reader.error('unsupported', message, own);
    }
    return params === false
      ? misnamed(reader, declared, nameOf(name), own)
        ? undefined
        : readVariable(reader, declared, name, own)
      : params;
  });
  const count = [fields.secretValue].flat().length;
  if (count === 0) reader.error('invalid-value', 'Name at least one variable.', at);
  const secretValue = distinct(named.flat().filter((own) => 'name' in own));
  const secretParams = byEvent(
    declared,
    named.flat().filter((own) => 'event' in own),
  );
  const secret = { secretValue, ...(secretParams.length > 0 && { secretParams }) };
  // After a fault in the names, each use of them would be one more.
  if (fields.mayLearn === undefined || fields.mayLearn === null || named.length < count) return secret;
  return { ...secret, mayLearn: readDisclosures(reader, declared, secret, fields.mayLearn, [...path, 'mayLearn']) };
}

/** Reports an event, or a parameter without its event, with what to write instead. */
function misnamed(reader: Reader, declared: Declarations, name: string, path: Path): boolean {
  if (declared.scope().names.has(name)) return false;
  const labels = eventLabels(reader, declared);
  const owner = [...labels].findLast(([, [event = -1]]) => declared.paramNames(event).includes(name));
  const hint = owner
    ? `is a parameter. Write ${owner[0]}.${name}.`
    : labels.has(name) && `is an event. Name one of its parameters, or write "secretEvents: ${name}".`;
  if (hint) reader.error('unknown-variable', `${quote(name)} ${hint}`, path);
  return Boolean(hint);
}

function readSecretEvents(reader: Reader, declared: Declarations, fields: CheckFields, path: Path): Secret {
  for (const key of (['secretValue', 'mayLearn'] as const).filter((own) => fields[own] !== undefined))
    reader.error(
      'unknown-key',
      `${key} does not go with secretEvents. Give it a check of its own.`,
      [...path, key],
      'key',
    );
  const at = [...path, 'secretEvents'];
  if ([fields.secretEvents].flat().length === 0) reader.error('invalid-value', 'Name at least one event.', at);
  const events = reader.items(fields.secretEvents, at, (name, own) => readEvent(reader, declared, name, own));
  return { secretEvents: [...new Set(events.flat())].sort((a, b) => a - b) };
}
