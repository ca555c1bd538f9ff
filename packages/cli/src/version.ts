/** The bundler writes the package's version here. */
declare const EFA_VERSION: string | undefined;

export const VERSION = typeof EFA_VERSION === 'string' ? EFA_VERSION : 'unbundled';
