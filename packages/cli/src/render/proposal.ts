// A proposed repair, in words.
import type { Proposal, Rewrite } from '@efa/opacity';
import type { Finding } from '../report/report.js';
import { linesText } from './run.js';

/** The sentence on a finding's fix, if it has one. */
export function fixLines({ repair, fix = repair }: Finding): string[] {
  return fix ? [`A fix that was checked: ${proposalText(fix)}`] : [];
}

function rewriteText({ location, from, event, added, set, like }: Rewrite): string {
  const updates = set.update && Object.entries(set.update).map(([name, value]) => `${name} to ${value}`);
  const changes = [
    ...(set.event === undefined ? [] : [`become ${set.event}`]),
    ...(set.guard === undefined ? [] : [set.guard === 'true' ? 'allow any values' : `have ${set.guard}`]),
    ...(updates ? [updates.length > 0 ? `set just ${updates.join(' and ')}` : 'set no variable'] : []),
    ...(set.to === undefined ? [] : [`lead to ${set.to}`]),
  ];
  if (added) return `let ${from.join(', ')} do ${event} too, as at ${linesText(location)}, and go to ${set.to}`;
  const as = like ? `, as at ${linesText(like.location)}` : '';
  return `in ${from.join(', ')}, let ${event} (${linesText(location)}) ${changes.join(', and ')}${as}`;
}

function changeText({ hide, tighten, rewrite, padded }: Proposal): string {
  if (rewrite) return `${padded ? 'pad the range' : 'answer alike'}: ${rewrite.map(rewriteText).join('; ')}`;
  const hidden = hide.map(({ event, param }) => (param === undefined ? `the name of ${event}` : `${event}.${param}`));
  if (hidden.length > 0) return `hide ${hidden.join(' and ')} from the intruder`;
  const tightened = tighten.map(({ event, condition, location }) => {
    const step = `${event} (${linesText(location)})`;
    return condition === 'false' ? `never allow ${step}` : `allow ${step} only if ${condition}`;
  });
  return tightened.join('; ');
}

export function proposalText(proposal: Proposal): string {
  const { emptied, stuck, hide } = proposal;
  const kept = hide.map(({ event, param }) => (param === undefined ? event : `${event}.${param}`));
  const ruleOut =
    kept.length > 0
      ? ` If the intruder must see ${kept.length > 1 ? 'one of these' : 'it'}, list it under cannotHide, as in "cannotHide: ${kept[0]}".`
      : '';
  const harms = [
    ...(emptied.length > 0
      ? [`the secret of ${emptied.map((name) => JSON.stringify(name)).join(', ')} unreachable`]
      : []),
    ...(stuck ? [`${stuck.join(', ')} with nothing to do`] : []),
  ];
  // An added step, or a wider guard, makes an answer possible for the cover. It does not make it likely.
  const isChance = proposal.padded ?? proposal.rewrite?.some(({ added, set }) => added ?? set.guard !== undefined);
  const caveat = isChance
    ? ' This helps only if the cover then gives those answers about as often as the secret does.'
    : '';
  return `${changeText(proposal)}.${harms.length > 0 ? ` That leaves ${harms.join(', and ')}.` : ''}${caveat}${ruleOut}`;
}
