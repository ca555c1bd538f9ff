import type { Check, Model, Run } from '@efa/core';
import { NOWHERE, uncomposedOf, canList, gaveUp, observedBy } from '@efa/core/internal';
import type { Budget } from '@efa/core/internal';
import { IntList, listEdges, nodesIn } from '@efa/observer/internal';
import type { Graph, Projection } from '@efa/observer/internal';
import { confirm } from './confirm.js';
import type { EncodedNetwork } from './methods/compositional/network.js';
import type { Setting } from './methods/compositional/part.js';
import type { Confirm } from './methods/leak.js';
import { Task, Workspace } from './methods/task.js';
import { unknown } from './outcome.js';
import type { Outcome } from './outcome.js';
import type { Plan } from './portfolio/plan.js';
import { runPortfolio } from './portfolio/run.js';
import { bearingOf, claimsOf, questionOf } from './properties/index.js';
import { NotPossible } from './properties/property.js';
import type { Claim } from './properties/property.js';
import { isInstrumented } from './question.js';
import type { Question } from './question.js';
import type { Witness } from './result.js';

/** The one way from a check to the methods. */
export class Decider {
  private readonly workspace: Workspace;
  /** By the observer, where a check has its own. */
  private readonly networks = new Map<Check['observer'], EncodedNetwork>();

  constructor(
    readonly model: Model,
    projection: Projection,
    private readonly depth?: number,
  ) {
    this.workspace = new Workspace(projection);
  }

  /** A leak in any of its claims is the check's, and only proofs of all of them make it opaque. */
  async decide(check: Check, budget: Budget, plan?: Plan): Promise<Outcome> {
    if (plan === 'observer' && !canList(this.model, 1))
      return unknown('unsupported', 'The observer method needs the whole product, which is too large.');
    const claims = plan === 'observer' ? claimsOf(this.model, check) : await this.claimsOf(check);
    const outcomes = new Map<Claim, Outcome>();
    // Each has its share first, so that a hard one cannot hide the leak of the next.
    for (const share of claims.length > 1 ? [1 / (claims.length + 1), Infinity] : [Infinity]) {
      for (const claim of claims.filter((own) => outcomes.get(own)?.verdict !== 'opaque')) {
        const outcome = await budget
          .turn(share, () => this.decideClaim(claim, budget, plan))
          .catch((error: unknown) => {
            // A share can run out before any method has begun.
            if (share === Infinity || !gaveUp(error, 'turn')) throw error;
          });
        if (!outcome) continue;
        outcomes.set(claim, outcome);
        const { witness } = outcome;
        if (!witness) continue;
        const alone = claims.every((other) => other === claim || outcomes.get(other)?.verdict === 'opaque');
        return alone || witness.observation.length === 0
          ? outcome
          : { ...outcome, witness: { ...witness, shortest: false } };
      }
    }
    const [first, second] = [...outcomes.values()].filter(({ verdict }) => verdict === 'unknown');
    if (!first) return outcomes.get(claims[0]!)!;
    return second && (second.cleanDepth ?? -1) < (first.cleanDepth ?? -1) ? second : first;
  }

  /** Whether a run meets the check's secret, if that is known. A secret without any cover is opaque exactly if none does. */
  async reaches(check: Check, budget: Budget): Promise<boolean | undefined> {
    const claim = (await this.claimsOf(check))[0]!;
    const question = reaching(this.questionOf(claim, bearingOf), claim);
    if (question.model.variables.length === 0 && !isInstrumented(question))
      return meets(this.workspace.graphOf(question.model), question);
    const { verdict } = await this.solve(claim, question, budget, () => undefined);
    return verdict === 'unknown' ? undefined : verdict === 'leak';
  }

  /** A short run that ends where it meets the secret. */
  async secretRun(claim: Claim, budget: Budget): Promise<Run | undefined> {
    let found: Run | undefined;
    await this.solve(
      claim,
      reaching(this.questionOf(claim, bearingOf), claim),
      budget,
      ({ run }) => void (found = run),
    );
    return found;
  }

  /** @param question the claim's own, or that with fewer real runs */
  async decideClaim(claim: Claim, budget: Budget, plan?: Plan, question = this.questionOf(claim)): Promise<Outcome> {
    const confirmed: Confirm = (leak) =>
      this.networkOf(claim)?.confirm(claim, leak, budget) ?? confirm(claim, leak, this.workspace.projection);
    if (question.onlyPossible) {
      // Taking every value for possible only adds real runs, and spares a second copy of the model. Most checks end here.
      let isSpurious = false;
      const outcome = await this.solve(
        claim,
        { ...question, onlyPossible: false },
        budget,
        (leak) => {
          try {
            return confirmed(leak);
          } catch (error) {
            if (!(error instanceof NotPossible)) throw error;
            return void (isSpurious = true);
          }
        },
        plan,
      );
      if (!isSpurious) return outcome;
    }
    return this.solve(claim, question, budget, confirmed, plan);
  }

  /** A leak of another question, about a variant of the claim's model, provided that the claim has it too. */
  async leakBy(claim: Claim, question: Question, budget: Budget): Promise<Witness | undefined> {
    const confirmed: Confirm = (leak) => confirm(claim, { ...leak, estimator: undefined }, this.workspace.projection);
    return (await this.solve(claim, question, budget, confirmed)).witness;
  }

  /** The checks of an uncomposed network are about its encoding. Any other check names states of the product. */
  async claimsOf(check: Check): Promise<Claim[]> {
    const index = this.model.checks.indexOf(check);
    if (!uncomposedOf(this.model) || index < 0) return claimsOf(this.model, check);
    const { EncodedNetwork } = await import('./methods/compositional/network.js');
    if (!this.networks.has(check.observer))
      this.networks.set(
        check.observer,
        new EncodedNetwork(uncomposedOf(observedBy(this.model, check))!, this.workspace.projection),
      );
    return this.networks.get(check.observer)!.claimsOf(index);
  }

  private solve(claim: Claim, question: Question, budget: Budget, found: Confirm, plan?: Plan): Promise<Outcome> {
    const { workspace, depth } = this;
    const solve: Setting['solve'] = (part, own, only) =>
      runPortfolio(
        new Task(part, new Workspace(workspace.projection), budget, depth),
        only ?? (typeof plan === 'string' ? plan : undefined),
        own,
      );
    const refinement = this.networkOf(claim)?.refinement({ question, budget, solve }, found);
    return runPortfolio(new Task(question, workspace, budget, depth, refinement), plan, found);
  }

  private questionOf(claim: Claim, ask = questionOf): Question {
    return this.networkOf(claim)?.questionOf(claim, ask) ?? ask(claim);
  }

  private networkOf({ model }: Claim): EncodedNetwork | undefined {
    return [...this.networks.values()].find(({ encoding }) => encoding.model === model);
  }
}

/** The question whose leaks are the runs that meet the secret. */
const reaching = (
  { moment, real, cover, ghosts, shown, onlyPossible }: Question,
  { model, secret }: Claim,
): Question => ({
  model,
  moment: moment === 'start' && real.at ? 'start' : 'end',
  ghosts,
  shown,
  onlyPossible,
  real: { ...real, at: real.at ?? secret },
  // Which values are possible is read off the cover side.
  cover: { ...(onlyPossible && cover), at: NOWHERE },
});

function meets(graph: Graph, { real, moment }: Question): boolean {
  const isInside = nodesIn(graph, real.at!);
  const reached = new Set(graph.initial);
  const edges = new IntList();
  for (const node of reached) {
    if (isInside?.(node) ?? true) return true;
    edges.length = 0;
    if (moment === 'end') listEdges(graph, node, edges);
    for (let at = 1; at < edges.length; at += 2) reached.add(edges.items[at]!);
  }
  return false;
}
