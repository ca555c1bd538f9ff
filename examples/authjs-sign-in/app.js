// Sign-in with Auth.js. Unless it is mended, an unknown address gets an error code of its own, which ends up in the redirect.
import { randomBytes } from 'node:crypto';
import { Auth } from '@auth/core';
import { CredentialsSignin } from '@auth/core/errors';
import Credentials from '@auth/core/providers/credentials';

class UnknownAddress extends CredentialsSignin {
  code = 'unknown_address';
}

/** `accounts` maps addresses to passwords. A real store would keep hashes. */
export function createApp({ accounts, mended }) {
  function authorize({ email, password }) {
    if (!accounts.has(email) && !mended) throw new UnknownAddress();
    return accounts.has(email) && accounts.get(email) === password ? { email } : null;
  }
  const config = {
    basePath: '/auth',
    secret: randomBytes(32).toString('hex'),
    trustHost: true,
    logger: { error() {} },
    providers: [Credentials({ credentials: { email: {}, password: {} }, authorize })],
  };
  return { fetch: (request) => Auth(request, config) };
}
