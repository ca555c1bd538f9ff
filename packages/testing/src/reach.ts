// Worlds also look alike when the requests never get to the code in question: after a route is renamed, or without a CSRF token.
import { TestingError } from './error.js';
import { namesOf, requireAmong } from './options.js';
import type { Letter, Step } from './play.js';
import { named, quote } from './text.js';

/** What one request of an input has got so far, in all worlds. */
interface Tally {
  readonly method?: string | undefined;
  readonly label: string;
  readonly statuses: Set<number>;
}

/** A limit in front of the app says nothing of whether the route behind it exists. */
const TOO_MANY = 429;
const STATUS = /^(?:HTTP\S* )?([1-5]\d\d)(?!\w|\.\d)/;

const isAbsent = ({ statuses }: Tally): boolean =>
  statuses.size > 0 && [...statuses].every((status) => status === 404 || status === 405);

/** Why the last response of an answer is a refusal, if it is one. */
function refusalOf(answer: string, status: number): string | undefined {
  const last = answer.slice(Math.max(0, answer.lastIndexOf('\n\nHTTP '))).trimStart();
  const location = /^location: (.*)/im.exec(last)?.[1] ?? '';
  const body = last.slice(last.indexOf('\n\n') + 1);
  const isError = status === 0 || status >= 400;
  if (
    /[cx]srf/i.test(location) ||
    (isError && /(invalid|missing|bad).{0,12}[cx]srf|[cx]srf.{0,24}(invalid|mis|fail)/i.test(body))
  )
    return 'csrf';
  return isError ? `${status}` : /[?&]error=/.test(location) ? `a redirect to ${quote(location)}` : undefined;
}

export class Reach {
  /** Whether the worlds are those of `http`. The others' statuses are only guessed from how their answers begin. */
  isHttp = false;
  private readonly refused: readonly string[];
  private readonly inputs: Map<string, { requests: Tally[]; refusals: Set<string | undefined>; unseen: boolean }>;

  constructor(letters: readonly Letter[], refused: unknown) {
    this.refused = namesOf(refused, 'refused');
    this.inputs = new Map(letters.map(({ input, unseen }) => [input, { requests: [], refusals: new Set(), unseen }]));
    requireAmong(this.refused, [...this.inputs.keys()], 'one of the inputs');
  }

  note({ letter, answer, exchanges }: Step): void {
    if (letter.variant) return;
    this.isHttp ||= exchanges !== undefined;
    const { requests, refusals } = this.inputs.get(letter.input)!;
    const got = exchanges ?? [{ status: Number(STATUS.exec(answer)?.[1] ?? 200), request: undefined }];
    for (const [i, { status, request }] of got.entries()) {
      const label = request ? ` (${request.method} ${request.url.pathname})` : '';
      requests[i] ??= { method: request?.method, label, statuses: new Set() };
      if (status !== TOO_MANY) requests[i].statuses.add(status);
    }
    const status = got.at(-1)?.status;
    if (status !== undefined && status !== TOO_MANY)
      refusals.add(status < 300 && status > 0 ? undefined : refusalOf(answer, status));
  }

  /** For an input that plainly never reached the app. */
  vacuity(): TestingError | undefined {
    for (const [input, { requests }] of this.inputs) {
      if (this.refused.includes(input)) continue;
      // A page may be fetched to see that it is gone, but nobody posts to a route that is not there.
      const absent = requests.every(isAbsent)
        ? requests[0]
        : requests.find((one) => one.method !== 'GET' && isAbsent(one));
      if (!absent && requests.length > 0) continue;
      const message = absent
        ? `${this.absence(input, absent)}, so nothing was compared. Has its route been renamed? ${this.advice([input])}`
        : `The input ${named(input)} made no request in any world, so nothing was compared. It must call client.fetch.`;
      return new TestingError('vacuous', message, { inputs: [input] });
    }
    return undefined;
  }

  warnings(): string[] {
    const open = [...this.inputs].filter(([input]) => !this.refused.includes(input));
    const only = (refusals: Set<string | undefined>): string | undefined =>
      refusals.size === 1 ? [...refusals][0] : undefined;
    const own = open.flatMap(([input, { requests, refusals }]) => {
      const absent = requests.find(isAbsent);
      if (absent) return `${this.absence(input, absent)}. ${this.advice([input])}`;
      if (only(refusals) === 'csrf')
        return `The input ${named(input)} was always refused for its CSRF token, so the code behind that check never ran. Fetch the token in the request function, and send it back.`;
      if (/^(0|5\d\d)$/.test(only(refusals) ?? ''))
        return `The input ${named(input)} always made the app fail, so little of its code may have run. ${this.advice([input])}`;
      return [];
    });
    const seen = [...this.inputs].filter(([, { unseen }]) => !unseen);
    const common = only(new Set(seen.flatMap(([, { refusals }]) => [...refusals])));
    const doubted = seen.map(([input]) => input).filter((input) => !this.refused.includes(input));
    if (own.length > 0 || common === undefined || doubted.length === 0) return own;
    return [
      `Every input got the same refusal, ${common}, so the requests may be stopped before they reach the code in question. ${this.advice(doubted)}`,
    ];
  }

  private absence(input: string, { label, statuses }: Tally): string {
    return `The input ${named(input)}${label} only ever got ${[...statuses].sort().join(' or ')}`;
  }

  private advice(inputs: readonly string[]): string {
    return `If that is the right answer, add refused: [${inputs.map(quote).join(', ')}].`;
  }
}
