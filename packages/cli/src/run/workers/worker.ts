import { serialize } from 'node:v8';
import { parentPort } from 'node:worker_threads';
import type { Request } from './protocol.js';
import { answer } from './tasks.js';

parentPort!.on('message', (request: Request) =>
  answer(request, { reply: (message) => parentPort!.postMessage(message), serialize }),
);
