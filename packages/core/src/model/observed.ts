import { uncomposedOf, modelOf } from './uncomposed.js';
import type { Check, Event, Model } from './model.js';

/** By name, since a variant of a model may have more events and parameters than its checks were read with. */
function seenAs(events: readonly Event[], sights: readonly Event[]): Event[] {
  const named = new Map(sights.map((event) => [event.name, event]));
  return events.map((event) => {
    const { seen, params } = named.get(event.name) ?? event;
    return { ...event, seen, params: event.params.map((own) => params.find(({ name }) => name === own.name) ?? own) };
  });
}

/** The model as a check's intruder sees it. In the copy, that check has the model's observer. */
export function observedBy(model: Model, { observer }: Pick<Check, 'observer'>): Model {
  if (!observer) return model;
  const uncomposed = uncomposedOf(model);
  const base = uncomposed?.shell ?? model;
  const checks = base.checks.map((check) => (check.observer === observer ? { ...check, observer: undefined } : check));
  const shell = { ...base, events: seenAs(base.events, observer.events), checks };
  return uncomposed ? modelOf({ ...uncomposed, shell }) : shell;
}
