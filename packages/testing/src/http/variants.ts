// Odd forms of a request's fields. Code often handles them on one path only: a number makes the password hash throw, but only
// where there is an account to hash for.
import { headerOf } from './exchange.js';
import type { Outgoing, Variant } from './exchange.js';

type Path = readonly string[];
type Tree = Record<string, unknown>;

/** Where a request holds fields. `write` gets what `read` gave, changed. */
interface Place {
  readonly typed: boolean;
  read(request: Outgoing): Tree | undefined;
  write(request: Outgoing, fields: Tree): Outgoing;
}

const MOST_FIELDS = 12;

const isTree = (value: unknown): value is Tree => typeof value === 'object' && value !== null;
const textOf = ({ body }: Outgoing): string => new TextDecoder().decode(body);
const withBody = (request: Outgoing, text: string): Outgoing => ({ ...request, body: new TextEncoder().encode(text) });

function formFields(form: URLSearchParams): Tree {
  const all = (name: string): string | string[] => (form.getAll(name).length > 1 ? form.getAll(name) : form.get(name)!);
  return Object.fromEntries([...form.keys()].map((name) => [name, all(name)]));
}

const formText = (fields: Tree): string =>
  new URLSearchParams(
    Object.entries(fields).flatMap(([name, value]) =>
      [value].flat().map((item): [string, string] => [name, `${item}`]),
    ),
  ).toString();

const PLACES: readonly Place[] = [
  {
    typed: true,
    read(request) {
      try {
        const value: unknown = JSON.parse(textOf(request));
        return isTree(value) ? value : undefined;
      } catch {
        return undefined;
      }
    },
    write: (request, fields) => withBody(request, JSON.stringify(fields)),
  },
  {
    typed: false,
    read: (request) =>
      headerOf(request.headers, 'content-type')?.includes('x-www-form-urlencoded')
        ? formFields(new URLSearchParams(textOf(request)))
        : undefined,
    write: (request, fields) => withBody(request, formText(fields)),
  },
  {
    typed: false,
    read: ({ url }) => formFields(url.searchParams),
    write: (request, fields) => ({
      ...request,
      url: Object.assign(new URL(request.url), { search: formText(fields) }),
    }),
  },
];

const otherCase = (text: string): string => (text === text.toUpperCase() ? text.toLowerCase() : text.toUpperCase());

/** Each gives the value itself where it does not apply. A form has only strings, and makes a list by repeating a name. */
const ODDITIES: Record<string, (value: unknown, typed: boolean) => unknown> = {
  'as a number': (value, typed) => (typed && typeof value === 'string' ? 12345 : value),
  'as a string': (value) => `${value}`,
  empty: () => '',
  missing: () => undefined,
  'in another case': (value) => (typeof value === 'string' ? otherCase(value) : value),
  null: (value, typed) => (typed ? null : value),
  'as a list': (value, typed) => (typed ? [value] : [value, value]),
};

const leavesOf = (value: unknown, path: Path = []): [Path, unknown][] =>
  isTree(value) ? Object.entries(value).flatMap(([key, inner]) => leavesOf(inner, [...path, key])) : [[path, value]];

function changed(value: unknown, [key, ...rest]: Path, change: (leaf: unknown) => unknown): unknown {
  if (key === undefined) return change(value);
  if (!isTree(value)) return value;
  const entries = Object.entries(value)
    .map(([name, inner]) => [name, name === key ? changed(inner, rest, change) : inner] as const)
    .filter(([, inner]) => inner !== undefined);
  return Array.isArray(value) ? entries.map(([, inner]) => inner) : Object.fromEntries(entries);
}

/** For the fields of a JSON body, a form or a query, in each request that an input was seen to make. */
export function variantsOf(requests: readonly Outgoing[]): Variant[] {
  return requests.flatMap((sample, request) =>
    PLACES.flatMap(({ typed, read, write }) =>
      leavesOf(read(sample) ?? {})
        .slice(0, MOST_FIELDS)
        .flatMap(([path, value]) =>
          Object.entries(ODDITIES)
            .filter(([, oddity]) => oddity(value, typed) !== value)
            .map(([name, oddity]) => ({
              name: `${path.join('.')} ${name}${requests.length > 1 ? ` in request ${request + 1}` : ''}`,
              request,
              change(own: Outgoing): Outgoing {
                const fields = read(own);
                return fields ? write(own, changed(fields, path, (leaf) => oddity(leaf, typed)) as Tree) : own;
              },
            })),
        ),
    ),
  );
}
