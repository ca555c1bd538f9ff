// Events of one name are one event, so the files must agree on its parameters.
import { formatDataType } from '../../expression/data-types.js';
import type { DataType } from '../../expression/data-types.js';
import type { Transition } from '../../model/model.js';
import type { Declarations } from '../declarations.js';
import { quote } from '../reader.js';
import type { Reader } from '../reader.js';
import type { LinkedFile } from './typed-file.js';

type Signature = readonly (readonly [name: string, type: DataType])[];

const textOf = (params: Signature): string =>
  params.map(([name, type]) => `${name}: ${formatDataType(type)}`).join(', ');
const lacking = (own: Signature, other: Signature): Signature =>
  other.filter((param) => !own.some((mine) => textOf([mine]) === textOf([param])));

/** Declares the events of all files beside the importer's own. */
export function linkEvents(
  reader: Reader,
  declared: Declarations,
  files: readonly LinkedFile[],
  exclusive: boolean,
): void {
  // An `open` signature lists only the parameters that its file tests.
  const known = new Map<string, { file: string; params: Signature; open: boolean }>(
    declared.events.list.map((name, event) => [
      name,
      { file: reader.file, params: [...declared.signature(event)], open: false },
    ]),
  );
  for (const { model, document, renaming, path, declared: own } of files) {
    for (const [event, { name }] of model.events.entries()) {
      const params: Signature = [...own.signature(event)].map(([param, type]) => [renaming.parameter(param), type]);
      // A component that knows nothing of an event's data only says when it may happen.
      const open = document.openParams === true || (!exclusive && params.length === 0);
      const other = known.get(name) ?? { file: model.file, params, open };
      const added = lacking(other.params, params);
      const fits =
        textOf(other.params) === textOf(params) ||
        ((open || other.open) &&
          (open || lacking(params, other.params).length === 0) &&
          (other.open || added.length === 0) &&
          !added.some(([param]) => other.params.some(([taken]) => taken === param)));
      if (fits) {
        const file = added.length === 0 ? other.file : model.file;
        known.set(name, { file, params: [...other.params, ...added], open: open && other.open });
        continue;
      }
      const message = `The event ${quote(name)} has the parameters { ${textOf(params)} } in ${model.file}, but { ${textOf(other.params)} } in ${other.file}.`;
      reader.error('type-mismatch', message, path);
    }
  }
  for (const [name, { params }] of known) declared.inheritEvent(name, params);
}

/** For each event of a file, its index in the whole. */
export const eventsIn = (declared: Declarations, { model }: LinkedFile): number[] =>
  model.events.map(({ name }) => declared.events.indexOf(name)!);

export function linkTransitions(declared: Declarations, file: LinkedFile, own: readonly Transition[]): Transition[] {
  const events = eventsIn(declared, file);
  return own.map((transition) => file.renaming.transition(transition, events));
}
