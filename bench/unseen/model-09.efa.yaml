# Opaque: employees move money between their own pots, and a move of more than a pot holds moves what is there. The
# employer sees only sums over all of an employee's pots, which no move changes.
name: Flexible benefits
types:
  Employee: [ines, jon, kim]
  Pot: [cash, pension, health, childcare]
events:
  fund: { employee: Employee, cents: 1..100000 }
  move: { employee: Employee, source: Pot, target: Pot, cents: 1..100000 }
  statement: { employee: Employee, balance: nat }
  invoice: { fee: nat }
variables: { pots: Employee -> Pot -> nat }
initially: all(e in Employee, all(p in Pot, pots[e][p] == 0))
initial: open
transitions:
  - from: open
    to: open
    event: fund
    update:
      pots[employee][cash]: pots[employee][cash] + cents
  - from: open
    to: open
    event: move
    guard: source != target
    update:
      pots[employee][source]: pots[employee][source] - min(cents, pots[employee][source])
      pots[employee][target]: pots[employee][target] + min(cents, pots[employee][source])
  - { from: open, to: open, event: statement, guard: 'balance == sum(p in Pot, pots[employee][p])' }
  - { from: open, to: open, event: invoice, guard: 'fee == 500 + sum(e in Employee, sum(p in Pot, pots[e][p])) / 200' }
observer:
  events: [fund, statement, invoice]
  params: { move.employee: false, move.source: false, move.target: false, move.cents: false }
checks: { property: noninterference, secretValue: [move.source, move.target, move.cents] }
