// What a world of `http` tells this package beyond the text of its answers.
import type { System } from '../harness.js';

export type Header = readonly [name: string, value: string];

export interface Outgoing {
  /** Whether it comes from someone other than the intruder. */
  readonly unseen?: boolean;
  readonly method: string;
  readonly url: URL;
  readonly headers: readonly Header[];
  readonly body: Uint8Array;
}

export interface Incoming {
  /** 0 if the app closed the connection without an answer. */
  readonly status: number;
  readonly statusText: string;
  /** In the order and the letter case in which they were sent. */
  readonly headers: readonly Header[];
  readonly body: Uint8Array;
  /** The informational responses that came first, such as 103 Early Hints. */
  readonly interim?: readonly Pick<Incoming, 'status' | 'headers'>[];
  /** Whether the request had a body, and the app is known to have answered without reading it. */
  readonly unread?: boolean;
}

export interface Exchange {
  /** Without the cookies that the client added. */
  readonly request: Outgoing;
  readonly status: number;
  readonly location?: string | undefined;
  readonly unread?: boolean | undefined;
  readonly milliseconds: number;
}

/** An odd form of one field, in one of the requests that an input makes. */
export interface Variant {
  readonly name: string;
  /** Counted from 0. */
  readonly request: number;
  change(request: Outgoing): Outgoing;
}

export interface Sent {
  readonly answer: string;
  readonly exchanges: readonly Exchange[];
  /** What the request function threw. The answer then has the responses up to that point. */
  readonly thrown?: { readonly cause: unknown };
}

export const SEND = Symbol('send');

export interface HttpSystem extends System {
  [SEND](input: string, how: { unseen: boolean; variant?: Variant | undefined }): Promise<Sent>;
}

export const isHttp = (system: System): system is HttpSystem => SEND in system;

export const headerOf = (headers: readonly Header[], wanted: string): string | undefined =>
  headers.find(([name]) => name.toLowerCase() === wanted)?.[1];
