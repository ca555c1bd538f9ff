import { createAlgebra } from '@efa/algebra';
import { Projection } from './projection.js';

/** Runs a task with an algebra of its own. The task may be started twice: see `Algebra.run`. */
export async function withProjection<T>(task: (projection: Projection) => T | Promise<T>): Promise<T> {
  const algebra = createAlgebra();
  try {
    return await algebra.run(() => task(new Projection(algebra)));
  } finally {
    algebra.dispose();
  }
}
