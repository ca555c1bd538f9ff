// These name nothing of XState's, so that the package's types load without it.
import type { Property } from '@efa/core';

export interface Sample {
  readonly type: string;
  readonly [field: string]: unknown;
}

export interface XStateSnapshot {
  readonly value: unknown;
  readonly tags: ReadonlySet<string>;
}

/** A check as in a model file, where a name is a tag, or a state with all those inside it. */
export interface XStateCheck {
  readonly name?: string;
  readonly property: Property;
  readonly k?: number;
  readonly secret: string | readonly string[];
  readonly nonSecret?: string | readonly string[];
  readonly bothWays?: boolean;
  readonly expect?: 'opaque' | 'leak';
}

export interface XStateOptions<Snapshot = XStateSnapshot> {
  /** Each is sent in every state, but an actor's error only where that actor runs. Delayed transitions need none. */
  readonly events: readonly Sample[];
  /** The types of the events that the intruder does not see. */
  readonly unseen?: string | readonly string[];
  /** What the intruder sees of the machine after each step. Without it, they see which events are taken. */
  readonly view?: (snapshot: Snapshot) => string;
  readonly checks?: XStateCheck | readonly XStateCheck[];
  /** The machine's input. */
  readonly input?: unknown;
  /** The model's name. */
  readonly name?: string;
  /** Default: 10,000. */
  readonly maxStates?: number;
  /** Gets each warning. Default: `console.warn`. */
  readonly log?: (line: string) => void;
}

export interface XStateModel {
  /** The text of an `.efa.yaml`. */
  readonly yaml: string;
  /** For each tag, the states of the model that have it. */
  readonly tags: Readonly<Record<string, readonly string[]>>;
}
