// A password manager hands out an account's salt before sign-in, and makes one up for an unknown address. With the flaw `salt`, it
// makes up a new one each time. With `type`, a proof that is no string makes it throw, but only where there is an account.
import { createHmac, randomBytes } from 'node:crypto';
import { Hono } from 'hono';
import { requestId } from 'hono/request-id';

/** `accounts` maps addresses to their proofs. */
export function createApp({ accounts, flaws = [] }) {
  const key = randomBytes(32);
  const digestOf = (text) => createHmac('sha256', key).update(text).digest();
  const salts = new Map([...accounts.keys()].map((email) => [email, randomBytes(16).toString('base64')]));
  const madeUp = (email) => (flaws.includes('salt') ? randomBytes(16) : digestOf(email).subarray(0, 16));

  return new Hono()
    .use(requestId())
    .onError((_, context) => context.text('Internal error', 500))
    .get('/salt', (context) => {
      const email = context.req.query('email') ?? '';
      return context.json({ salt: salts.get(email) ?? madeUp(email).toString('base64'), at: new Date() });
    })
    .post('/sign-in', async (context) => {
      const { email, proof } = await context.req.json();
      if (!flaws.includes('type') && typeof proof !== 'string') return context.text('Bad request', 400);
      const isRight = salts.has(email) && digestOf(proof).equals(digestOf(accounts.get(email)));
      return isRight ? context.text('Welcome') : context.text('Wrong', 401);
    });
}
