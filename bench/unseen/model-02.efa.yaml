# Opaque: the ballots are shuffled and then read out one by one. Any other way of voting with the same four totals has
# the same ballots, and some shuffle reads them out in the same order.
name: Shuffled ballots
constants: { VOTERS: 10 }
types: { Candidate: 0..3 }
events:
  draw: { voter: 0..VOTERS - 1, choice: Candidate }
  declare: { winner: Candidate }
variables: { ballot: VOTERS of Candidate, opened: VOTERS of bool, votes: 4 of 0..VOTERS }
initially: all(o in opened, not o) and all(v in votes, v == 0)
initial: counting
transitions:
  - from: counting
    to: counting
    event: draw
    guard: not opened[voter] and choice == ballot[voter]
    update: { 'opened[voter]': true, 'votes[choice]': 'votes[choice] + 1' }
  - from: counting
    to: declared
    event: declare
    guard: all(o in opened, o) and all(v in votes, v <= votes[winner])
observer: { params: { draw.voter: false } }
checks:
  property: noninterference
  secretValue: ballot
  mayLearn:
    - count(b in ballot, b == 0)
    - count(b in ballot, b == 1)
    - count(b in ballot, b == 2)
    - count(b in ballot, b == 3)
