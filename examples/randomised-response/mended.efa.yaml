# The survey rolls once and keeps the result, so asking again tells nothing new. The ratio stays 3 for any number of questions.
events:
  ask: { yes: bool }
variables: { smokes: bool, roll: 1..4 }
inputs: ask
random: roll
initial: open
transitions:
  - { from: open, to: open, event: ask, guard: yes == (if roll == 4 then not smokes else smokes) }
checks:
  - name: every answer stays deniable
    property: deniability
    secretValue: smokes
    ratio: 3
