// A rename is tried before it is offered: the files are read again, and each name must still mean what it did.
import { isError, parseOwnFormat } from '@efa/core/internal';
import { isIdentifier, nameOf } from '@efa/core/internal/editing';
import { diagnosticsOf } from './diagnose.js';
import { occurrenceAt, occurrencesIn, usesOf } from './occurrences.js';
import type { Occurrence } from './occurrences.js';
import { isJson } from './options.js';
import type { Edit, Options, Range } from './options.js';
import { Project, hasOffsets } from './project.js';
import type { ModelFile } from './project.js';
import { edited } from './text.js';

/** Its message tells the user why. */
export class CannotRename extends Error {}

const quote = JSON.stringify;
const shortName = (file: string): string => file.slice(file.lastIndexOf('/') + 1);

function targetAt({ main }: Project, offset: number): Occurrence {
  const found = occurrenceAt(main, offset);
  if (!found) throw new CannotRename('There is no known name here.');
  if (found.meaning.ids.length === 0) throw new CannotRename(`${quote(found.meaning.name)} is built into efa.`);
  return found;
}

/**
 * The range of the name at an offset.
 * @throws CannotRename
 */
export function nameAt(text: string, offset: number, options: Options = {}): Range {
  const { start, end } = targetAt(new Project(text, options), offset);
  return { start, end };
}

/**
 * The edits that give the name at an offset another spelling, in the imported files and in `options.others` too.
 * @throws CannotRename if the model could then mean something else
 */
export function rename(text: string, offset: number, typed: string, options: Options = {}): Edit[] {
  const project = new Project(text, options);
  const target = targetAt(project, offset);
  const name = nameOf(typed.trim());
  checkSpelling(target, name);
  const { occurrences, models } = usesOf(target, project.models);
  const files = new Map(models.flatMap(({ reachable }) => reachable).map((file) => [file.name, file]));

  const foreign = occurrences.find(({ file }) => !hasOffsets(files.get(file)!.document));
  const before = models.map((model) =>
    diagnosticsOf(model.text, model.name, options.parse ?? parseOwnFormat, options.read),
  );
  const fault = before.flat().find(isError);
  if (fault)
    throw new CannotRename(
      `Fix the error at ${shortName(fault.file)}:${fault.location.line} first, since it could hide a use of the name. ${fault.message}`,
    );
  if (foreign)
    throw new CannotRename(
      `${quote(target.meaning.name)} is used in ${shortName(foreign.file)}, which is another tool's file.`,
    );

  const edits = occurrences.map(({ file, start, end, site }): Edit => {
    // In JSON, a state may be a bare number.
    const isBare = isJson(file) && files.get(file)!.text[files.get(file)!.rangeOf(site).start - 1] !== '"';
    return { file, start, end, text: isBare ? quote(name) : name };
  });
  const textOf = ({ name: file, text: old }: ModelFile): string =>
    edited(
      old,
      edits.filter((edit) => edit.file === file),
    );
  const changed = new Map(
    [...files.values()]
      .filter(({ name: own }) => edits.some(({ file }) => file === own))
      .map((file) => [project.identityOf(file.name), textOf(file)]),
  );
  const read = options.read && ((file: string) => changed.get(project.identityOf(file)) ?? options.read!(file));

  const refusal = `Renaming ${quote(target.meaning.name)} to ${quote(name)}`;
  for (const [i, model] of models.entries()) {
    const after = new Project(textOf(model), { ...options, file: model.name, read }).main;
    const diagnostics = diagnosticsOf(after.text, after.name, options.parse ?? parseOwnFormat, read);
    const tally = (all: typeof diagnostics, code: string): number => all.filter((own) => own.code === code).length;
    const added = diagnostics.find((own) => isError(own) || tally(diagnostics, own.code) > tally(before[i]!, own.code));
    if (added)
      throw new CannotRename(
        `${refusal} would give ${isError(added) ? 'an error' : 'a warning'} at ${shortName(added.file)}:${added.location.line}. ${added.message}`,
      );
    if (bindingsOf(after) !== bindingsOf(model))
      throw new CannotRename(
        `${refusal} would change ${shortName(model.name)}, where that name already has a meaning.`,
      );
  }
  return edits;
}

/** Only names that need no quotes anywhere, since an edit cannot see what surrounds each use. */
function checkSpelling({ meaning: { kind } }: Occurrence, name: string): void {
  if (kind === 'state' || kind === 'event' || kind === 'component') {
    if (!/^\p{ID_Continue}[\p{ID_Continue}-]*$/u.test(name))
      throw new CannotRename(`Use only letters, digits, "_" and "-" for the new name of this ${kind}.`);
  } else if (!isIdentifier(name)) {
    throw new CannotRename(
      `${quote(name)} cannot name this ${kind}. Use letters, digits and "_", with no digit first, and no keyword such as "and".`,
    );
  }
}

/** Which names mean the same, without their spelling: each thing is numbered by its first occurrence. */
function bindingsOf({ reachable }: ModelFile): string {
  const numbers = new Map<string, number>();
  const numberOf = (id: string): number => numbers.get(id) ?? numbers.set(id, numbers.size).get(id)!;
  return reachable
    .flatMap(occurrencesIn)
    .map(({ meaning: { kind, ids } }) => `${kind} ${ids.map(numberOf).join()}`)
    .join('\n');
}
