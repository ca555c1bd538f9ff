/** A mistake in how the command was called, as opposed to a fault of ours. */
export class UsageError extends Error {}
