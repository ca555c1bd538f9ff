// Separate from the readers, so that a program which only looks for files need not load them.
const EXTENSIONS = ['dot', 'gv', 'fsm', 'pfa', 'gen', 'mata', 'wmod', 'xml'] as const;

export type Extension = (typeof EXTENSIONS)[number];

export const foreignExtension = (file: string): Extension | undefined =>
  EXTENSIONS.find((extension) => file.toLowerCase().endsWith(`.${extension}`));

export const isForeignName = (file: string): boolean => foreignExtension(file) !== undefined;
