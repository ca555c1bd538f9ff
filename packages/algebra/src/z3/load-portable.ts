export const loadSolver = (): Promise<unknown> =>
  Promise.reject(new Error('outside Node, the option host.loadSolver must load it.'));
