// What the page and its checking worker say to each other, beyond the command's own requests and replies.
import type { Reply, Request } from '@efa/cli/internal/portable';
import type { Proposal } from '@efa/opacity';

/** The name that the model in the editor has in findings and in a download. */
export const FILE = 'model.efa.yaml';

/** Why an import cannot be read. */
export const ONE_FILE = 'the playground has only the file in its editor';

/** Answered with the edited text, or with nothing if the change cannot be written. */
export interface PatchRequest {
  readonly task: 'patch';
  readonly text: string;
  readonly proposal: Proposal;
}

export type SolverDelivery = { readonly solver: WebAssembly.Module } | { readonly solverFault: string };

export type ToWorker = Request | PatchRequest | SolverDelivery;
export type FromWorker = Reply | { readonly kind: 'needs-solver' };
