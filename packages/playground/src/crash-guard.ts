// A browser cannot limit a worker's memory, so a large model can crash the tab. Reloading must not crash it again before
// its author can edit the model. The tab's session storage outlives a crash, and says whether work was under way.

const KEY = 'efa-playground-busy';

/** Storage may be switched off, and the page then does without the guard. */
function attempt<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

export const crashedWhileBusy = (): boolean => attempt(() => sessionStorage.getItem(KEY) !== null) ?? false;

export const setBusy = (isBusy: boolean): void =>
  attempt(() => (isBusy ? sessionStorage.setItem(KEY, '') : sessionStorage.removeItem(KEY)));
