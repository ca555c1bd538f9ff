import type { Questions } from './language-worker.js';

/** A short text can stand for a huge model. The check then says what is wrong with it. */
const PATIENCE_MILLISECONDS = 10_000;

type Answer<K extends keyof Questions> = Awaited<ReturnType<Questions[K]>> | undefined;

/** Puts one question at a time to the language worker. */
export class Language {
  private worker: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private readonly latest = new Map<keyof Questions, unknown>();

  constructor(private readonly script: string) {}

  /** There is no answer if the worker fails, or if a later question of the same kind has overtaken this one. */
  ask<K extends keyof Questions>(name: K, ...args: Parameters<Questions[K]>): Promise<Answer<K>> {
    this.latest.set(name, args);
    const isLatest = (): boolean => this.latest.get(name) === args;
    const answer = this.queue.then(() => (isLatest() ? this.exchange({ name, args }) : undefined));
    this.queue = answer;
    return answer.then((value) => (isLatest() ? (value as Answer<K>) : undefined));
  }

  private exchange(question: object): Promise<unknown> {
    const worker = (this.worker ??= new Worker(this.script, { type: 'module' }));
    return new Promise((resolve) => {
      const over = new AbortController();
      const end = (answer?: unknown): void => {
        clearTimeout(timer);
        over.abort();
        resolve(answer);
      };
      const giveUp = (): void => {
        worker.terminate();
        this.worker = undefined;
        end();
      };
      const timer = setTimeout(giveUp, PATIENCE_MILLISECONDS);
      worker.addEventListener('message', ({ data }) => end(data), over);
      worker.addEventListener('error', giveUp, over);
      worker.postMessage(question);
    });
  }
}
