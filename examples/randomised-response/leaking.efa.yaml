# A survey tells the truth three times in four, so one answer is deniable. But it rolls afresh each time that it is asked, and
# five equal answers are 243 times likelier if they are true.
events:
  ask: { yes: bool, roll: 1..4 }
variables: { smokes: bool }
inputs: ask
random: ask.roll
initial: open
transitions:
  - { from: open, to: open, event: ask, guard: yes == (if roll == 4 then not smokes else smokes) }
observer:
  params: { ask.roll: false }
checks:
  - name: every answer stays deniable
    property: deniability
    secretValue: smokes
    ratio: 3
    within: 5
    expect: leak
