// PRISM's exact engine as a referee: it computes the two probabilities that efa gives for a leak of deniability.
import { compare, efa, ms, save, spawn, times } from './measure.js';
import { crowds, generator } from './odds.js';

/** The fractions for some labels, each the probability of reaching it. */
function prism(command, model, labels) {
  const properties = save(labels.map((label) => `P=? [ F ${label} ];\n`).join(''), '.props');
  const outcome = spawn('sh', ['-c', `${command} "$@"`, 'prism', save(model, '.prism'), properties, '-exact']);
  const fractions = [...outcome.stdout.matchAll(/^Result: ([\d/]+)/gm)].map(([, fraction]) => fraction);
  if (fractions.length !== labels.length) throw new Error(`${command} failed: ${outcome.stdout}${outcome.stderr}`);
  return { whole: outcome.whole, fractions };
}

function agree({ likelier, other }, { fractions }) {
  const ours = [likelier.probability, other.probability];
  if (String(ours) !== String(fractions)) throw new Error(`efa gives ${ours.join()}, and PRISM ${fractions.join()}.`);
}

/** Member 0 sends. By symmetry, blaming member 1 in every run is as likely as blaming 0 when 1 sends. */
function crowdsModel(members, corrupt, runs) {
  const honest = members - corrupt;
  const to = (chance, last) =>
    Array.from({ length: members }, (_, i) => `${chance}/${members} : (holder'=${i}) & (last'=${last}) & (held'=true)`);
  const done = "(held'=false) & (holder'=0) & (last'=0) & (run'=run+1)";
  const blame = (name, who) => `(${name}'=${name} & last=${who})`;
  return `dtmc
module crowds
  held : bool; holder : [0..${members - 1}]; last : [0..${honest - 1}]; run : [0..${runs}];
  first : bool init true; second : bool init true;
  [] !held & run<${runs} -> ${to('1', 0).join(' + ')};
  [] held & run<${runs} & holder<${honest} -> ${to('4/5', 'holder').join(' + ')} + 1/5 : ${done} & (first'=false) & (second'=false);
  [] held & run<${runs} & holder>=${honest} -> ${done} & ${blame('first', 0)} & ${blame('second', 1)};
endmodule
`;
}

function timeCrowds(command, members, corrupt, runs) {
  const ours = efa(crowds(members, corrupt, runs));
  const labels = ['first', 'second'].map((name) => `run=${runs} & ${name}`);
  const theirs = () => prism(command, crowdsModel(members, corrupt, runs), labels);
  agree(ours().results[1].odds.difference, theirs());
  const [a, b] = compare(3, ours, theirs);
  return `${members} members, runs = ${runs}: the same fractions; whole ${ms(a.whole)}, PRISM ${ms(b.whole)}: ${times(b.whole / a.whole)} faster`;
}

/** A chain with silent loops. Each state can show a or b, so that the ratio is finite. */
function checkChain(command, seed, size = 8) {
  const below = generator(seed);
  const ways = Array.from({ length: size }, () =>
    ['a', 'b', 'tau', 'tau'].map((event) => ({ event, to: below(size), weight: 1 + below(9) })),
  );
  const [{ odds }] = efa({
    initial: ['s0', 's1'],
    transitions: ways.flatMap((own, from) => own.map((way) => ({ ...way, from: `s${from}`, to: `s${way.to}` }))),
    observer: { events: ['a', 'b'] },
    checks: { property: 'deniability', secret: 's0', within: 4, expect: 'leak' },
  })().results;
  const word = odds.difference.moves.map(({ unit }) => unit.event);
  const commands = word.flatMap((letter, seen) =>
    ways.map((own, from) => {
      const total = own.reduce((sum, { weight }) => sum + weight, 0);
      const after = (event) => (event === 'tau' ? seen : event === letter ? seen + 1 : -1);
      const steps = own.map(({ event, to, weight }) => `${weight}/${total} : (s'=${to}) & (seen'=${after(event)})`);
      return `[] s=${from} & seen=${seen} -> ${steps.join(' + ')};`;
    }),
  );
  const fractions = [odds.difference.likelier, odds.difference.other].flatMap(({ value }) => {
    const variables = `s : [0..${size}] init ${value.secret === 'true' ? 0 : 1}; seen : [-1..${word.length}] init 0;`;
    const model = ['dtmc', 'module chain', variables, ...commands, 'endmodule'].join('\n');
    return prism(command, model, [`seen=${word.length}`]).fractions;
  });
  agree(odds.difference, { fractions });
}

export function* besidePrism(command, chains = 10) {
  for (let seed = 1; seed <= chains; seed++) checkChain(command, seed);
  yield `${chains} random chains with silent loops: the same fractions`;
  yield timeCrowds(command, 6, 1, 3);
  yield timeCrowds(command, 20, 2, 3);
  yield timeCrowds(command, 50, 5, 1);
}
