/**
 * A host whose clock counts work, so that a time-out and the turns within it end at the same point on every machine. Time
 * passes with each look at the clock and each search by Z3, which is left to its own count of work.
 */
export function countingHost() {
  let milliseconds = 0;
  return {
    now: () => (milliseconds += 0.05),
    runFor: (_, call) => ((milliseconds += 10), call()),
  };
}
