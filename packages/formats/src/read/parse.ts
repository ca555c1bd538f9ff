import { decode, parseOwnFormat } from '@efa/core/internal';
import type { Document, Parse } from '@efa/core/internal';
import { readDot } from './dot.js';
import { Draft } from './draft.js';
import { foreignExtension } from './extensions.js';
import type { Extension } from './extensions.js';
import { readFsm, readPfa } from './fsm.js';
import { readGen } from './gen.js';
import { readMata } from './mata.js';
import { readRalib } from './ralib.js';
import { readSupremicaXml } from './supremica-xml.js';
import { readWmod } from './wmod.js';
import { rootOf } from './xml.js';

const BY_ROOT = new Map(
  Object.entries({ Module: readWmod, Automata: readSupremicaXml, 'register-automaton': readRalib }),
);

function readXml(draft: Draft): Document {
  const root = rootOf(draft);
  return (
    BY_ROOT.get(root.name)?.(root) ??
    root.fail(`Expected one of <${[...BY_ROOT.keys()].join('>, <')}>. A <${root.name}> is no model that efa knows.`)
  );
}

const BY_EXTENSION: Record<Extension, (draft: Draft) => Document> = {
  dot: readDot,
  gv: readDot,
  fsm: readFsm,
  pfa: readPfa,
  gen: readGen,
  mata: readMata,
  wmod: readXml,
  xml: readXml,
};

export const parseAnyFormat: Parse = (content, file) => {
  const extension = foreignExtension(file);
  const reader = extension && BY_EXTENSION[extension];
  // Old generators have Latin-1 in their comments, where it does no harm.
  return reader
    ? reader(new Draft(decode(content, file, { lenient: reader === readGen })))
    : parseOwnFormat(content, file);
};
