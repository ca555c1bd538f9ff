// assertIndistinguishable, with its defaults, on a small web app: how soon it ends, what delay it finds, and how often it is wrong.
import { pbkdf2Sync, randomUUID } from 'node:crypto';
import { availableParallelism, loadavg } from 'node:os';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { assertIndistinguishable, http } from '../packages/testing/dist/index.js';

const TRIES = 20;

const requests = {
  form: (client) => client.fetch('/login'),
  signIn: (client) => client.fetch('/login', { method: 'POST', body: 'password=guess' }),
};

/** Each response sets a random cookie, and a sign-in does a little hashing. */
const world = ({ start = 0, delay = 0, limit = Infinity } = {}) =>
  http(async () => {
    if (start > 0) await setTimeout(start);
    let failures = 0;
    return async (request, response) => {
      response.setHeader('set-cookie', `id=${randomUUID()}`);
      if (request.method === 'GET') return response.end('<form>');
      pbkdf2Sync(await text(request), 'salt', 500, 32, 'sha256');
      // A timer could add up to a millisecond more.
      for (const end = performance.now() + delay; performance.now() < end;);
      return response.writeHead(++failures > limit ? 429 : 401).end();
    };
  }, requests);

async function compare(member, stranger, seed) {
  const began = performance.now();
  const worlds = { member: world(member), stranger: world(stranger) };
  const outcome = await assertIndistinguishable({ worlds, inputs: Object.keys(requests), seed, log() {} }).catch(
    (error) => {
      if (error.code !== 'differs') throw error;
      return { differs: true, warnings: [] };
    },
  );
  return { ...outcome, seconds: (performance.now() - began) / 1000 };
}

async function repeated(runs, member, stranger) {
  const all = [];
  for (let seed = 1; seed <= runs; seed++) all.push(await compare(member, stranger, seed));
  const seconds = all.map((one) => one.seconds).sort((a, b) => a - b);
  const [differ, warned] = [all.filter((one) => one.differs), all.filter(({ warnings }) => warnings.length > 0)];
  return `${differ.length} of ${runs} differ, ${warned.length} warn; median ${seconds[runs >> 1].toFixed(1)} s, worst ${seconds.at(-1).toFixed(1)} s`;
}

export async function comparingTimes() {
  return [
    `a leak in the third answer: ${await repeated(5, { limit: 2 }, {})} (target 2 s)`,
    `equal worlds: ${await repeated(3, {}, {})} (target 15 s)`,
    `5 ms more in one world: ${await repeated(TRIES, { delay: 5 }, {})} (target: all differ)`,
    `starts of 0.5 s, a leak in the third answer: ${await repeated(1, { start: 500, limit: 2 }, { start: 500 })}`,
    `starts of 0.5 s, equal worlds: ${await repeated(1, { start: 500 }, { start: 500 })}`,
  ];
}

/** Threads that spin take up whatever cores are free. */
export async function falseAlarms(runs) {
  const free = Math.max(0, Math.ceil(availableParallelism() - loadavg()[0]));
  const spinning = Array.from({ length: free }, () => new Worker('for (;;);', { eval: true }));
  try {
    const outcome = await repeated(runs, {}, {});
    return [`equal worlds, at a load of ${loadavg()[1].toFixed(1)}: ${outcome} (target: none differs)`];
  } finally {
    await Promise.all(spinning.map((worker) => worker.terminate()));
  }
}
