// An answer as named fields, so that noise in one does not hide a difference in another, and a diff can say where it is.

/** Fields that only hold the others. A diff shows one only if nothing inside it differs. */
export const ANSWER = 'answer';
const ORDER = 'order of the headers';
const JSON_TEXT = 'body as text';

const MOST_LEAVES = 500;
/** A name that stands where JSON had a number. */
const BARE_NAME = /(?<=[:,[]\s*)unix-time(#\w+)?\([^()]*\)(?=\s*[,}\]])/g;

export const isOuter = (field: string): boolean => [ANSWER, ORDER, JSON_TEXT].some((outer) => field.endsWith(outer));

/** Each of these once, without those that only hold the others. */
export function innermost(fields: readonly string[]): string[] {
  const inner = [...new Set(fields)].filter((field) => !isOuter(field));
  return inner.length > 0 ? inner : fields.slice(0, 1);
}

function leavesOf(value: unknown, path: string): [string, string][] {
  if (typeof value !== 'object' || value === null || Object.keys(value).length === 0)
    return [[path, JSON.stringify(value)]];
  const inner = (key: string): string => (Array.isArray(value) ? `${path}[${key}]` : `${path}.${key}`);
  return Object.entries(value).flatMap(([key, item]) => leavesOf(item, inner(key)));
}

function bodyFields(body: string): [string, string][] {
  try {
    const leaves = /^\s*[{[]/.test(body) ? leavesOf(JSON.parse(body.replace(BARE_NAME, '"$&"')), 'body') : [];
    if (leaves.length > 0 && leaves.length <= MOST_LEAVES) return [...leaves, [JSON_TEXT, body]];
  } catch {
    // It is text like any other.
  }
  return [['body', body]];
}

function responseFields(response: string): [string, string][] {
  const end = response.includes('\n\n') ? response.indexOf('\n\n') : response.length;
  const [status, ...lines] = response.slice(0, end).split('\n');
  const headers = lines.map((line): [string, string] => {
    const [name, value = ''] = line.split(/: (.*)/s) as [string, string?];
    const cookie = /^set-cookie$/i.test(name) ? ` ${value.split('=')[0]}` : '';
    return [`header ${name.toLowerCase()}${cookie}`, value];
  });
  const order = lines.map((line) => line.split(':')[0]).join(', ');
  return [
    ['status', status!.slice('HTTP '.length)],
    ...headers,
    [ORDER, order],
    ...bodyFields(response.slice(end + 2)),
  ];
}

export function fieldsOf(answer: string): Map<string, string> {
  const responses = /^HTTP \d/.test(answer) ? answer.split(/\n\n(?=HTTP \d)/) : [];
  const parts =
    responses.length === 0
      ? bodyFields(answer).map(([name, value]) => [name.replace(/^body/, 'text'), value] as const)
      : responses.flatMap((response, i) =>
          responseFields(response).map(
            ([name, value]) => [i > 0 ? `response ${i + 1}, ${name}` : name, value] as const,
          ),
        );
  const fields = new Map<string, string>();
  for (const [name, value] of parts) fields.set(name, fields.has(name) ? `${fields.get(name)}\n${value}` : value);
  fields.delete('text as text');
  return fields.set(ANSWER, answer);
}
