// Worlds also look alike when the requests never get to the code in question: after a route is renamed, or without a CSRF token.
import { TestingError, refuse } from './error.js';
import type { Exchange } from './http/exchange.js';
import { namesOf, requireAmong } from './options.js';
import type { Letter, Step } from './play.js';
import { named, quote } from './text.js';

/** Inputs by name, which may then be refused in any way, or each with the statuses that it is meant to get. */
export type Refused = string | readonly string[] | Readonly<Record<string, number | readonly number[]>>;

/** What one request of an input has got so far, in all worlds. */
interface Tally {
  readonly method?: string | undefined;
  readonly label: string;
  readonly statuses: Set<number>;
  readonly refusals: Set<string | undefined>;
  /** Whether it had a body each time, which the app did not read. */
  isUnread: boolean;
}

interface Input {
  readonly unseen: boolean;
  readonly requests: Tally[];
  /** Of its last responses: why each was a refusal, and the page of the app to which each redirected. */
  readonly refusals: Set<string | undefined>;
  readonly targets: Set<string | undefined>;
  /** In how many runs in a row it met a rate limit as the very first step. */
  limited: number;
}

/** A limit in front of the app says nothing of whether the route behind it exists. */
const TOO_MANY = 429;
/** These say that the request was not understood, or sent to the wrong address. */
const MISTAKEN = /^(301|308|400|406|411|413|415|422)$/;
const AFRESH = 'Each start must make its own limiter, store and other state, and not share those of a module.';
const STATUS = /^(?:HTTP\S* )?([1-5]\d\d)(?!\w|\.\d)/;

const isAbsent = ({ statuses }: Tally): boolean =>
  statuses.size > 0 && [...statuses].every((status) => status === 404 || status === 405);

/** Why a response is a refusal, if it is one. */
function refusalOf(response: string, status: number): string | undefined {
  if (status > 0 && status < 300) return undefined;
  const location = /^location: (.*)/im.exec(response)?.[1] ?? '';
  const body = response.slice(response.indexOf('\n\n') + 1);
  const isError = status === 0 || status >= 400;
  if (
    /[cx]srf/i.test(location) ||
    (isError && /(invalid|missing|bad).{0,12}[cx]srf|[cx]srf.{0,24}(invalid|mis|fail)/i.test(body))
  )
    return 'csrf';
  return isError || MISTAKEN.test(`${status}`)
    ? `${status}`
    : /[?&]error=/.test(location)
      ? `a redirect to ${quote(location)}`
      : undefined;
}

function targetOf({ request: { url }, status, location }: Exchange): string | undefined {
  if (status < 300 || status >= 400 || location === undefined || !URL.canParse(location, url.href)) return undefined;
  const { hostname, pathname } = new URL(location, url);
  return hostname === url.hostname ? pathname : undefined;
}

const statusesOf = ({ answer, exchanges }: Step): number[] =>
  exchanges?.map(({ status }) => status) ?? [Number(STATUS.exec(answer)?.[1] ?? 200)];

const only = <T>(values: Iterable<T>, distinct = [...new Set(values)]): T | undefined =>
  distinct.length === 1 ? distinct[0] : undefined;

function meantOf(refused: unknown): Map<string, readonly number[] | 'any'> {
  if (typeof refused !== 'object' || refused === null || Array.isArray(refused))
    return new Map(namesOf(refused, 'refused').map((input) => [input, 'any']));
  return new Map(
    Object.entries(refused).map(([input, given]) => {
      const statuses: number[] = [given].flat();
      if (statuses.length === 0 || !statuses.every(Number.isInteger))
        refuse(`"refused" must give a status for ${quote(input)}, such as 401, or a list of them.`);
      return [input, statuses];
    }),
  );
}

export class Reach {
  /** Whether the worlds are those of `http`. The others' statuses are only guessed from how their answers begin. */
  isHttp = false;
  private readonly meant: ReturnType<typeof meantOf>;
  private readonly inputs = new Map<string, Input>();
  /** The paths that the intruder has fetched without being sent on. */
  private readonly pages = new Set<string>();
  /** For each world and short sequence, the statuses of its last step on one fresh system after another, without repeats. */
  private readonly histories = new Map<string, { input: string; statuses: string[]; streak: number }>();

  constructor(letters: readonly Letter[], refused: unknown) {
    this.meant = meantOf(refused);
    for (const { input, unseen } of letters)
      this.inputs.set(input, { unseen, requests: [], refusals: new Set(), targets: new Set(), limited: 0 });
    requireAmong([...this.meant.keys()], [...this.inputs.keys()], 'one of the inputs');
  }

  note(step: Step): void {
    const { letter, answer, exchanges } = step;
    if (letter.variant) return;
    this.isHttp ||= exchanges !== undefined;
    const { requests, refusals, targets } = this.inputs.get(letter.input)!;
    const statuses = statusesOf(step);
    const responses = exchanges ? answer.split(/\n\n(?=HTTP \d)/) : [answer];
    const reasons = statuses.map((status, i) => refusalOf(responses[i] ?? '', status));
    for (const [i, status] of statuses.entries()) {
      const { request, unread = false } = exchanges?.[i] ?? {};
      const label = request ? ` (${request.method} ${request.url.pathname})` : '';
      const tally = (requests[i] ??= {
        method: request?.method,
        label,
        statuses: new Set(),
        refusals: new Set(),
        isUnread: true,
      });
      tally.isUnread &&= unread;
      if (status === TOO_MANY) continue;
      tally.statuses.add(status);
      tally.refusals.add(reasons[i]);
      if (request?.method === 'GET' && !letter.unseen && (status < 300 || status >= 400))
        this.pages.add(request.url.pathname);
    }
    const status = statuses.at(-1);
    if (status === undefined || status === TOO_MANY) return;
    refusals.add(reasons.at(-1));
    targets.add(exchanges && targetOf(exchanges.at(-1)!));
  }

  /** Looks for state that outlives a system, such as a limiter that a module makes once. All worlds then share it. */
  noteRun(world: string, steps: readonly Step[]): void {
    let key = world;
    for (const [i, step] of steps.slice(0, 4).entries()) {
      const { name, input, variant } = step.letter;
      const statuses = statusesOf(step);
      if (variant) return;
      if (i === 0 && statuses.length > 0) {
        const own = this.inputs.get(input)!;
        own.limited = statuses[0] === TOO_MANY ? own.limited + 1 : 0;
      }
      key += `\0${name}`;
      const history = this.histories.get(key) ?? { input, statuses: [], streak: 0 };
      const isSame = history.statuses.at(-1) === statuses.join(' and ');
      if (!isSame) history.statuses.push(statuses.join(' and '));
      history.streak = isSame ? history.streak + 1 : 1;
      this.histories.set(key, history);
    }
  }

  /** For an input that plainly never reached the app. */
  vacuity(): TestingError | undefined {
    for (const [input, own] of this.inputs) {
      const message = this.whyVacuous(input, own);
      if (message) return new TestingError('vacuous', message, { inputs: [input] });
    }
    return undefined;
  }

  private whyVacuous(input: string, { requests, limited }: Input): string | undefined {
    if (requests.length === 0 && this.meant.get(input) !== 'any')
      return `The input ${named(input)} made no request in any world, so nothing was compared. It must call client.fetch.`;
    if (limited >= 2 && !this.isMeant(input, [TOO_MANY]))
      return `The input ${named(input)} got 429 as the first request to a fresh app, so the code behind the limit was not compared. ${AFRESH}`;
    // A page may be fetched to see that it is gone, but nobody posts to a route that is not there.
    const absent = requests.find(
      (one) =>
        isAbsent(one) && (one.method !== 'GET' || requests.every(isAbsent)) && !this.isMeant(input, one.statuses),
    );
    return (
      absent &&
      `${this.absence(input, absent)}, so nothing was compared. Has its route been renamed? ${this.advice([input], absent)}`
    );
  }

  warnings(): string[] {
    const own = [...this.inputs].flatMap(([input, got]) => this.doubtOf(input, got) ?? []);
    const histories = [...this.histories.values()];
    // A status that varies by chance comes back, and one that a leftover has changed does not.
    const stuck = histories.every(({ statuses }) => new Set(statuses).size === statuses.length)
      ? histories.find(({ statuses, streak }) => statuses.length > 1 && streak >= 5)
      : undefined;
    if (stuck)
      own.push(
        `The input ${named(stuck.input)} got ${stuck.statuses[0]} from an early system, and only ${stuck.statuses.at(-1)} from the later ones, so they seem to share state. ${AFRESH}`,
      );
    const seen = [...this.inputs].filter(([, { unseen }]) => !unseen);
    const common = only(seen.flatMap(([, { refusals }]) => [...refusals]));
    const doubted = seen.flatMap(([input, { requests }]) =>
      this.isMeant(input, requests.at(-1)?.statuses ?? []) ? [] : input,
    );
    if (own.length > 0) return own;
    if (common === undefined || doubted.length === 0)
      return [...this.inputs].flatMap(([input, got]) => this.slightDoubtOf(input, got) ?? []);
    return [
      `Every input got the same refusal, ${common}, so the requests may be stopped before they reach the code in question. ${this.advice(doubted)}`,
    ];
  }

  private doubtOf(input: string, { unseen, requests, targets }: Input): string | undefined {
    if (this.meant.get(input) === 'any') return undefined;
    const subject = `The input ${named(input)}`;
    const absent = requests.find((one) => isAbsent(one) && !this.isMeant(input, one.statuses));
    if (absent) return `${this.absence(input, absent)}. ${this.advice([input], absent)}`;
    if (requests.some(({ refusals }) => only(refusals) === 'csrf'))
      return `${subject} was always refused for its CSRF token, so the code behind that check never ran. Fetch the token in the request function, and send it back.`;
    const failed = this.alwaysGot(input, requests, /^(0|5\d\d)$/);
    if (failed)
      return `${subject} always made the app fail, so little of its code may have run. ${this.advice([input], failed)}`;
    // A status that is meant does not excuse this: the 401 for a wrong password is also the one for an unread body.
    const unread = requests.find(({ isUnread }) => isUnread);
    if (unread)
      return `The app never read the body of ${named(input)}${unread.label}, so what it holds made no difference. Check the path, the content-type header, and what runs before the route.`;
    const mistaken = this.alwaysGot(input, requests, MISTAKEN);
    if (mistaken)
      return `${this.absence(input, mistaken)}, so the request itself may be wrong. ${this.advice([input], mistaken)}`;
    const target = only(targets);
    return target && !unseen && !this.pages.has(target)
      ? `${subject} always redirects to ${quote(target)}, and no input fetches that page. A message that is kept in the session would show only there, so add an input for it.`
      : undefined;
  }

  /** In production, a check of the CSRF token or the origin often says no more than 403. */
  private slightDoubtOf(input: string, { unseen, requests }: Input): string | undefined {
    const posts = requests.filter(({ method }) => method !== undefined && method !== 'GET');
    const stopped = unseen ? this.alwaysGot(input, requests, /^4/) : this.alwaysGot(input, posts, /^(403|419)$/);
    return (
      stopped &&
      `${this.absence(input, stopped)}, so it may be stopped before it reaches the code in question. ${this.advice([input], stopped)}`
    );
  }

  private alwaysGot(input: string, requests: readonly Tally[], refusal: RegExp): Tally | undefined {
    return requests.find((one) => refusal.test(only(one.refusals) ?? '') && !this.isMeant(input, one.statuses));
  }

  private isMeant(input: string, statuses: Iterable<number>): boolean {
    const meant = this.meant.get(input);
    return meant === 'any' || (meant !== undefined && [...statuses].every((status) => meant.includes(status)));
  }

  private absence(input: string, { label, statuses }: Tally): string {
    return `The input ${named(input)}${label} only ever got ${[...statuses].sort().join(' or ')}`;
  }

  /** With the status, so that the same input still fails once its route is renamed. */
  private advice(inputs: readonly string[], request?: Tally): string {
    const entries = inputs.map((input) => {
      const statuses = [...((request ?? this.inputs.get(input)!.requests.at(-1))?.statuses ?? [])].sort();
      return `${/^[a-z]\w*$/i.test(input) ? input : quote(input)}: ${only(statuses) ?? `[${statuses.join(', ')}]`}`;
    });
    return `If that is the right answer, add refused: { ${entries.join(', ')} }.`;
  }
}
