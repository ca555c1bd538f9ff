// Proposed repairs, each with its diff and a button.
import { isHarmless, proposalText } from '@efa/cli/internal/portable';
import { diffLines } from 'diff';
import { button, element } from './dom.js';
import type { Offer, Offers } from './engine.js';

function diffOf(before: string, after: string): HTMLElement {
  const lines = diffLines(before, after)
    .filter(({ added, removed }) => added || removed)
    .flatMap(({ added, value }) =>
      value
        .replace(/\n$/, '')
        .split('\n')
        .map((line) => element(added ? 'ins' : 'del', '', `${added ? '+' : '-'} ${line}`)),
    );
  return element('pre', 'diff', ...lines);
}

function offerItem(before: string, { proposal, text }: Offer, apply: (text: string) => void): HTMLElement {
  const words = element(
    'p',
    '',
    proposalText(proposal).replace(/^./, (first) => first.toUpperCase()),
  );
  if (text === undefined) return element('li', '', words, element('p', 'note', 'This change must be made by hand.'));
  const [label, look] = isHarmless(proposal) ? ['Apply', 'primary'] : ['Apply anyway', ''];
  return element(
    'li',
    '',
    words,
    diffOf(before, text),
    button(label, look, () => apply(text)),
  );
}

/** `apply` is given the repaired text. */
export function offersView(before: string, found: Offers, apply: (text: string) => void): HTMLElement[] {
  const { status, exhaustive, offers } = found;
  if (status === 'undecided') return [element('p', '', 'A check has no verdict, so no change could be proved.')];
  if (offers.length === 0)
    return [element('p', '', 'No repair was found. The run below shows what tells the two cases apart.')];
  return [
    element('h2', '', 'Repairs'),
    element('p', 'note', `With any one of these, the checks hold.${exhaustive ? '' : ' A smaller change may exist.'}`),
    element('ol', '', ...offers.map((offer) => offerItem(before, offer, apply))),
  ];
}
