// Tenants reach this service through one gateway, so the default key, the client's address, is the same for all.
// A tenant who is refused early then knows that another is active. Mended, each tenant has a key of its own.
import express from 'express';
import { rateLimit } from 'express-rate-limit';

export function createApp({ mended, ...settings }) {
  const perTenant = { keyGenerator: (request) => request.get('x-tenant') };
  return express()
    .use(rateLimit({ windowMs: 3_600_000, limit: 3, ...settings, ...(mended && perTenant) }))
    .get('/report', (_, response) => response.send('The report'));
}
