import type { Check, Model } from '@efa/core';
import { holdersAlone, isOfInitialStates } from '@efa/core/internal';
import type { Uncomposed } from '@efa/core/internal';
import { diagramOf, toMermaid } from '@efa/formats';
import type { Diagram, DiagramNode } from '@efa/formats';
import { cut, lanesToMermaid, secretStatesOf } from '@efa/formats/internal';
import type { Observer } from '@efa/observer';
import type { Finding } from '../report/report.js';
import { comparisonOf } from './comparison.js';
import { lanesOf, wantsLanes } from './lanes.js';
import { estimateText, symbolicUnitText } from './observer.js';
import type { Trail } from './trail.js';

const SUMMARY_MOMENTS = 14;

/** The model around a witness, with the states in which its last cover runs were. */
export function pictureOf(model: Model, check: number, trail: Trail, maxStates: number): Diagram {
  return diagramOf(model, { check, ...trail, maxStates });
}

/** For a system that is too large to list. Without a name, the secrets are those of all checks. */
export function holdersPicture(uncomposed: Uncomposed, check: string | undefined, maxStates: number): Diagram {
  const { model, names } = holdersAlone(
    uncomposed,
    uncomposed.shell.checks.filter(({ name }) => (check ?? name) === name),
  );
  const diagram = diagramOf(model, { maxStates });
  const part = `Of ${uncomposed.factors.length.toLocaleString('en')} components, only ${names.join(', ')}. The others may rule out steps.`;
  return { ...diagram, note: diagram.note ? `${part} ${diagram.note}` : part };
}

/** For a summary: lanes where a state diagram would say little. */
export function mermaidOf(finding: Finding): string | undefined {
  const comparison = finding.witness && !finding.odds && comparisonOf(finding);
  if (comparison && wantsLanes(comparison)) return lanesToMermaid(lanesOf(finding, comparison, SUMMARY_MOMENTS));
  return finding.picture && toMermaid(finding.picture);
}

/**
 * An observer, in which an estimate is wholly secret if it holds a secret state and no cover.
 * `path` holds the indexes of its transitions to highlight.
 */
export function observerPicture(
  model: Model,
  { states, transitions }: Observer,
  check: Check | undefined,
  path: readonly number[],
  maxStates: number,
): Diagram {
  const names = (indexes: readonly number[]): Set<string> => new Set(indexes.map((state) => model.states[state]!));
  const marked = check && secretStatesOf(check);
  const secret = names(marked?.states ?? []);
  const cover = names(
    check?.nonSecret ??
      (isOfInitialStates(check?.property) ? model.initial : [...model.states.keys()]).filter(
        (state) => !secret.has(model.states[state]!),
      ),
  );
  const visited = path.flatMap((index) => [transitions[index]!.from, transitions[index]!.to]);
  const nodes = states.map((estimate, index): DiagramNode => ({
    label: estimateText(estimate),
    initial: index === 0,
    secret: estimate.some((name) => secret.has(name))
      ? estimate.some((name) => cover.has(name))
        ? 'partly'
        : marked!.extent
      : undefined,
    highlighted: visited.includes(index),
  }));
  const edges = transitions.map((transition, index) => ({ ...transition, highlighted: path.includes(index) }));
  return cut(
    nodes,
    edges,
    ({ shows }) => symbolicUnitText(shows, model.events),
    [...visited.reverse(), 0],
    maxStates,
    path.length > 0 ? 'around the leaking observation' : 'from the start',
  );
}
