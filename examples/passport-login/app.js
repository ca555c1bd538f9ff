// A sign-in form with Passport and sessions. Every failure redirects to the form, yet each of `flaws` tells who has an account.
import { randomBytes, scrypt, scryptSync, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';
import express from 'express';
import session from 'express-session';
import { Passport } from 'passport';
import { Strategy } from 'passport-local';

// Far cheaper than a real app's, so that the tests are quick.
const COST = { N: 4096 };

export function accountOf(password) {
  const salt = randomBytes(16);
  return { salt, hash: scryptSync(password, salt, 32, COST) };
}

const DECOY = accountOf(randomBytes(16));

/**
 * `accounts` maps addresses to what `accountOf` gives. With the flaw `message`, the next page says why the sign-in failed. With
 * `time`, the password is hashed only if there is an account.
 */
export function createApp({ accounts, flaws = [] }) {
  const passport = new Passport().use(
    new Strategy({ usernameField: 'email' }, async (email, password, done) => {
      const account = accounts.get(email);
      const message = flaws.includes('message') && !account ? 'No such account' : 'Wrong address or password';
      if (!account && flaws.includes('time')) return done(null, false, { message });
      const { salt, hash } = account ?? DECOY;
      const matches = timingSafeEqual(hash, await promisify(scrypt)(String(password), salt, 32, COST));
      done(null, account && matches ? email : false, { message });
    }),
  );
  passport.serializeUser((email, done) => done(null, email));
  passport.deserializeUser((email, done) => done(null, email));

  const secret = randomBytes(32).toString('hex');
  return express()
    .use(express.urlencoded())
    .use(session({ secret, resave: false, saveUninitialized: true, cookie: { maxAge: 3_600_000 } }))
    .use(passport.session())
    .get('/login', (request, response) => response.send(`<p>${request.session.messages?.pop() ?? ''}</p><form></form>`))
    .post(
      '/login',
      passport.authenticate('local', { successRedirect: '/', failureRedirect: '/login', failureMessage: true }),
    );
}
