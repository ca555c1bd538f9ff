// Each file has its own constants, types and variables. They keep their names unless another file means something else by one.
import { formatDataType, leavesOf } from '../../expression/data-types.js';
import { labelOf } from '../../expression/data.js';
import { formatTerm } from '../../expression/print.js';
import type { NamedConstant } from '../../expression/scope.js';
import { settled } from '../../expression/shapes.js';
import { freeVariables } from '../../expression/term.js';
import { isIdentifier } from '../../expression/types.js';
import { namesDeclaredBy } from '../declarations.js';
import type { Namespace } from '../declarations.js';
import { quote } from '../reader.js';
import type { Reader } from '../reader.js';
import { Renaming } from './renaming.js';
import type { ImportedFile, LinkedFile } from './typed-file.js';

const definedIn = ({ constants, types, variables }: Namespace): string[] => [
  ...new Set([...constants.keys(), ...types.keys(), ...variables.keys()]),
];

function meaningOf(constant: NamedConstant | undefined): unknown {
  const shapes =
    constant?.shape === 'literal' ? (['int', 'real', 'bits(64)'] as const) : constant ? [constant.shape] : [];
  return shapes.map((shape) => constant!.at(settled(shape)).term).map((data) => data && labelOf(data));
}

/** Equal for two files exactly if they define the name alike. */
function definitionOf({ declared: { namespace } }: ImportedFile, name: string): string {
  const { constants, types, variables, texts, members, parameters } = namespace;
  const [type, variable] = [types.get(name), variables.get(name)].map((own) => own && formatDataType(own));
  const uses = [members.has(name), parameters.has(name)];
  return JSON.stringify([texts.get(name), meaningOf(constants.get(name)), type, variable, uses]);
}

/** The names that mean different things in different files. Only alternatives can share a variable, as only one of them runs. */
function clashesOf(files: readonly ImportedFile[], hosted: ReadonlySet<string>, exclusive: boolean): Set<string> {
  const users = new Map<string, ImportedFile[]>();
  for (const file of files) {
    const { namespace } = file.declared;
    for (const name of new Set([...definedIn(namespace), ...namespace.members, ...namespace.parameters]))
      (users.get(name) ?? users.set(name, []).get(name)!).push(file);
  }
  const starts = new Map<ImportedFile, string>();
  const startOf = (file: ImportedFile): string =>
    starts.get(file) ?? starts.set(file, formatTerm(file.model.initially)).get(file)!;
  const clashes = (name: string, [first, ...others]: readonly ImportedFile[]): boolean =>
    hosted.has(name) ||
    others.some(
      (other) =>
        definitionOf(other, name) !== definitionOf(first!, name) ||
        (other.declared.namespace.variables.has(name) && (!exclusive || startOf(other) !== startOf(first!))),
    );
  const clashing = new Set([...users].filter(([name, own]) => clashes(name, own)).map(([name]) => name));

  // Once `initially` reads a variable that is renamed it differs between files, and would tie together all that they share.
  for (let before = -1; exclusive && before < clashing.size;) {
    before = clashing.size;
    for (const { model, declared } of files) {
      const variables = [...declared.namespace.variables];
      const read = freeVariables(model.initially);
      if (
        !variables.some(([name, type]) => clashing.has(name) && leavesOf(name, type).some((own) => read.has(own.name)))
      )
        continue;
      for (const [name] of variables) if (users.get(name)!.length > 1) clashing.add(name);
    }
  }
  return clashing;
}

/** Gives each file its names in the whole. `inherited` is what the importer's own text may then use. */
export function linkNames(
  reader: Reader,
  imported: readonly ImportedFile[],
  exclusive: boolean,
): { files: LinkedFile[]; inherited: Namespace } {
  const host = namesDeclaredBy(reader.document);
  const clashing = clashesOf(imported, host.all, exclusive);
  const namespaces = imported.map(({ declared }) => declared.namespace);
  const taken = new Set([
    ...host.all,
    ...namespaces.flatMap((own) => [...definedIn(own), ...own.members, ...own.parameters]),
  ]);
  const fresh = (file: ImportedFile, name: string): string => {
    let made = `${file.name.replace(/\P{ID_Continue}/gu, '_')}_${name}`;
    while (!isIdentifier(made) || taken.has(made)) made = `_${made}`;
    taken.add(made);
    return made;
  };

  // A parameter is common to all files that have its event, so they rename it alike.
  const parameters = new Map<string, string>();
  const files = imported.map((file): LinkedFile => {
    const { namespace } = file.declared;
    const names = new Map<string, string>();
    const warn = (message: string): void => reader.report('warning', 'ambiguous', message, file.path);
    for (const name of definedIn(namespace).filter((own) => clashing.has(own))) {
      names.set(name, fresh(file, name));
      if (exclusive || !namespace.variables.has(name)) continue;
      const isElsewhere = imported.some(
        ({ model, declared }) => model.file !== file.model.file && declared.namespace.variables.has(name),
      );
      if (isElsewhere || host.variables.has(name))
        warn(
          `Another file has a variable ${quote(name)} too, but files share only events. This one's is called ${names.get(name)} here.`,
        );
    }
    const renamed = new Map<string, string>();
    for (const name of [...namespace.parameters].filter((own) => host.variables.has(own))) {
      if (!parameters.has(name)) {
        parameters.set(name, fresh(file, name));
        warn(
          `${quote(name)} is a variable here, so this file's parameter of that name is called ${parameters.get(name)}.`,
        );
      }
      renamed.set(name, parameters.get(name)!);
    }
    return { ...file, renaming: new Renaming(file.model, file.declared, names, renamed) };
  });

  const joined = <T>(pick: (own: Namespace) => Iterable<readonly [string, T]>): Map<string, T> =>
    new Map(
      files.flatMap(({ declared, renaming }) =>
        [...pick(declared.namespace)].map(([name, value]) => [renaming.name(name), value] as const),
      ),
    );
  const inherited = {
    // Without `member`, a constant stays that member even where the importer has a variable or a parameter of its name.
    constants: joined(({ constants }) =>
      [...constants].map(([name, own]): [string, NamedConstant] => [
        name,
        { shape: own.shape, at: (shape) => own.at(shape) },
      ]),
    ),
    types: joined(({ types }) => types),
    variables: joined(({ variables }) => variables),
    texts: joined(({ texts }) => texts),
    members: new Set(namespaces.flatMap(({ members }) => [...members])),
    parameters: new Set(
      files.flatMap(({ declared, renaming }) =>
        [...declared.namespace.parameters].map((name) => renaming.parameter(name)),
      ),
    ),
  };
  return { files, inherited };
}
