// One little system in every format: after an unseen `skip`, `go` shows that the system was in `café`.
export const FSM = `3

idle\t1\t2
skip\tcafé\tuc\tuo
stop\tend, at last\tc\to

café\t0\t1
go\tend, at last\tc\to

end, at last\t1\t0
`;

export const VEIP = '3\t1\n\nidle\t1\t2\nskip\tcafé\tuo\nstop\tend\to\n\ncafé\t0\t1\ngo\tend\to\n\nend\t1\t0\n';

export const GEN = `% A comment with <tags> and "quotes
<Generator name="little">
<Alphabet> skip +o+ "stop" +C+ go 0x3 </Alphabet>
<States> idle#1 café#4 <Consecutive> 7 8 </Consecutive> </States>
<TransRel>
idle skip café
1 stop 7
4 "go" 7 % to the end
</TransRel>
<InitStates> idle </InitStates>
<MarkedStates> <Consecutive> 7 8 </Consecutive> </MarkedStates>
</Generator>
`;

export const GEN_XML = `<?xml version="1.0" encoding="UTF-8"?>
<Generator ftype="System">
<Alphabet><Event name="skip"><Observable value="false"/></Event><Event name="stop"><Controllable/></Event><Event name="go"><Controllable/></Event></Alphabet>
<StateSet><State id="1" name="idle"><Initial/></State><State id="2" name="café"/><State id="3"><Marked/></State></StateSet>
<TransitionRelation>
<Transition x1="1" event="skip" x2="2"/>
<Transition x1="1" event="stop" x2="3"/>
<Transition x1="2" event="go" x2="3"/>
</TransitionRelation>
</Generator>
`;

export const GEN_OLD = `<cGenerator> <Generator> "little"
<T> idle skip café
idle stop end
café go end </T> <I> idle </I> </Generator>
<Controllable> stop go </Controllable> <Observable> stop go </Observable> </cGenerator>
`;

export const SUPREMICA = `<?xml version="1.0" encoding="UTF-8"?>
<Automata name="little 😀">
<Automaton name="plant" type="Plant">
<Events><Event id="0" label="skip" controllable="false" observable="false"/><Event id="1" label="stop"/><Event id="2" label="go"/></Events>
<States><State id="0" name="idle" initial="true"/><State id="1" name="café"/><State id="2" name="end" accepting="true"/></States>
<Transitions>
<Transition source="0" dest="1" event="0"/>
<Transition source="0" dest="2" event="1"/>
<Transition source="1" dest="2" event="2"/>
</Transitions>
</Automaton>
</Automata>
`;

export const MATA =
  '@NFA-explicit\n%Alphabet-auto\n%Epsilon skip\n%Initial idle\n%Final !idle & !café\n# a comment\nidle skip café\nidle stop \\\n  "the end"\ncafé go "the end"\n';

export const MATA_BITS =
  '@NFA-bits\n%Initial q0\n%Final q1 | q2\nq0 (a10 & !a2) q1\nq0 a2 | a10 q2\nq2 \\true q2\nq3 \\false \\true\n';

export const id = (name) => `<SimpleIdentifier Name="${name}"/>`;
export const int = (value) => `<IntConstant Value="${value}"/>`;
export const op = (operator, ...operands) => {
  const tag = operands.length === 1 ? 'UnaryExpression' : 'BinaryExpression';
  return `<${tag} Operator="${operator.replace('&', '&amp;').replace('<', '&lt;')}">${operands.join('')}</${tag}>`;
};
export const edge = (from, to, events, { guards = '', actions = '' } = {}) =>
  `\n<Edge Source="${from}" Target="${to}"><LabelBlock>${events.map(id).join('')}<LabelGeometry/></LabelBlock><GuardActionBlock><Guards>${guards}</Guards><Actions>${actions}</Actions></GuardActionBlock></Edge>`;
export const component = (name, [first, ...nodes], edges, blocked = []) =>
  `\n<SimpleComponent Kind="PLANT" Name="${name}"><Graph><LabelBlock>${blocked.map(id).join('')}</LabelBlock><NodeList><SimpleNode Initial="true" Name="${first}"/>${nodes.map((node) => `<SimpleNode Name="${node}"/>`).join('')}</NodeList><EdgeList>${edges.join('')}</EdgeList></Graph></SimpleComponent>`;
export const variable = (name, range, initial) =>
  `\n<VariableComponent Name="${name}"><VariableRange>${range}</VariableRange><VariableInitial>${initial}</VariableInitial></VariableComponent>`;
export const module = (...components) => `<?xml version="1.0" encoding="UTF-8"?>
<Module xmlns="http://waters.sourceforge.net/xsd/module" xmlns:B="http://waters.sourceforge.net/xsd/base" Name="little"><B:Comment>Text</B:Comment>
<ConstantAliasList><ConstantAlias Name="TOP"><ConstantAliasExpression>${op('+', int(3), int(4))}</ConstantAliasExpression></ConstantAlias></ConstantAliasList>
<EventDeclList><EventDecl Kind="PROPOSITION" Name=":accepting"/><EventDecl Kind="UNCONTROLLABLE" Name="skip" Observable="false"/><EventDecl Kind="CONTROLLABLE" Name="stop"/><EventDecl Kind="CONTROLLABLE" Name="go"/></EventDeclList>
<ComponentList>${components.join('')}
</ComponentList></Module>
`;

export const WMOD = module(
  component(
    'plant',
    ['idle', 'café', 'end'],
    [
      edge('idle', 'café', ['skip'], { actions: op('+=', id('n'), int(1)) }),
      edge('idle', 'end', ['stop']),
      edge('café', 'end', ['go'], { guards: op('>', id('n'), int(0)) }),
    ],
  ),
  component('watch', ['on'], [edge('on', 'on', ['stop', 'go'])]),
  variable('n', op('..', int(0), id('TOP')), op('==', id('n'), int(0))),
);

export const RALIB = `<?xml version="1.0" encoding="UTF-8"?>
<register-automaton>
<alphabet>
<inputs><symbol name="PUT"><param type="int" name="p0"/></symbol></inputs>
<outputs><symbol name="PUT"><param type="int" name="p0"/><param type="int" name="p1"/></symbol></outputs>
</alphabet>
<constants><constant type="int" name="one">1</constant></constants>
<globals><variable type="int" name="held">0</variable><variable type="int" name="in">5</variable></globals>
<locations><location name="wait" initial="true"/><location name="café"/></locations>
<transitions>
<transition from="wait" to="café" symbol="PUT" params="v"><guard>v!=held &amp;&amp; v &gt; one || v==0</guard><assignments><assign to="held">v</assign></assignments></transition>
<transition from="café" to="wait" symbol="PUT" params="held,in"><assignments><assign to="held">in</assign><assign to="in">held</assign></assignments></transition>
</transitions>
</register-automaton>
`;

export const YAML = `%YAML 1.2
---
constants: { LOW: 1 }
types: { Size: LOW..9 }
events: { skip: , stop: &sized { größe: Size }, go: *sized }
components:
  plant:
    initial: idle
    transitions:
      - &first { from: idle, to: café, event: skip }
      - { <<: *first, to: end, event: stop }
      - from: café
        to: end
        event: go
        guard: >
          größe >=
          LOW
observer: { events: [stop, go] }
...
`;

export const DOT = `digraph "a door" {
  node [shape=circle]
  __start0 [label="" shape=none]
  shut -> café [label="knock / who?"]
  café -> shut [label=<name | wave<br/>go away>]
  subgraph inner { café -> end [label=<<table><tr><td>word</td><td>/</td><td>come in</td></tr></table>>] }
  __start0 -> shut // the start
}
`;

export const indexed = (name, ...indexes) =>
  `<IndexedIdentifier Name="${name}">${indexes.join('')}</IndexedIdentifier>`;

/** A token goes round: station i works once the one before it is done. */
export const WMOD_RING = module(
  `\n<ForeachComponent Name="i">${op('..', int(1), op('-', id('TOP'), int(4)))}<ComponentList>`,
  component(
    'station',
    ['idle', 'done'],
    [edge('idle', 'done', ['WORK'], { guards: op('==', indexed('station', op('-', id('i'), int(1))), id('done')) })],
  )
    .replace(' Name="station">', `>${indexed('station', id('i'))}`)
    .replace(id('WORK'), indexed('work', id('i'))),
  '</ComponentList></ForeachComponent>',
  component('station[0]', ['idle', 'done'], [edge('idle', 'done', ['go'])]),
).replace(
  '</EventDeclList>',
  `<EventDecl Kind="CONTROLLABLE" Name="work"><RangeList>${op('..', int(1), int(3))}</RangeList></EventDecl>$&`,
);

const STOCHASTIC = `digraph {
  __start0 -> shut
  shut -> café [label="knock/come in:0.75"]
  shut -> shut [label="knock/go away:0.25"]
}
`;

export const PFA = `3

café\t0\t1\t0
back\thome\to\t1

home\t1\t2\t1
slip\tcafé\tuo\t0.1
walk\tpark\to\t0.9

park\t1\t0\t0
`;

export const SAMPLES = {
  'a.dot': DOT,
  'odds.dot': STOCHASTIC,
  'a.pfa': PFA,
  'ring.wmod': WMOD_RING,
  'a.fsm': FSM,
  'veip.fsm': VEIP,
  'a.gen': GEN,
  'xml.gen': GEN_XML,
  'old.gen': GEN_OLD,
  'a.xml': SUPREMICA,
  'a.wmod': WMOD,
  'ralib.xml': RALIB,
  'a.mata': MATA,
  'bits.mata': MATA_BITS,
  'a.efa.yaml': YAML,
  'a.efa.json':
    '{\n\t"initial": "café",\n\t"transitions": [\n\t\t{ "from": "café", "to": 1, "event": "\\u00e9" }\n\t]\n}\n',
};

/** A model without its places. */
export const bare = (model) =>
  JSON.stringify(model, (key, value) =>
    /ocation$|^file$/.test(key) ? undefined : typeof value === 'bigint' ? `${value}` : value,
  );
