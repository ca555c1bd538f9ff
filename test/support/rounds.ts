// The seeded random tests run their first rounds in `pnpm test`, and all of them in `pnpm test:long`.

export const LONG = import.meta.env.MODE === 'long';

/** For a deeper search than CI's: `EFA_TEST_SCALE=10 pnpm test:long`. */
const SCALE = Number(process.env.EFA_TEST_SCALE ?? 1);
const SHORT_SHARE = 1 / 16;

/** How many rounds to run, of the `all` that a long run has. */
export const rounds = (all) => Math.ceil(all * (LONG ? SCALE : SHORT_SHARE));

/** A lower bound on how often the rounds meet some kind of case. A short run has too few rounds to be held to it. */
export const quota = (bound) => (LONG ? bound : -1);

/** The input of a directed test that is slow only for its size. One that cannot shrink runs if `LONG`. */
export const size = (long, short) => (LONG ? long : short);
