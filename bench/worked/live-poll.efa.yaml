# Leak: thirty people vote in the order of the roll, and from the tenth vote on the page shows the share of ayes. If it
# shows 0% after 17 votes and 5% after 18, the eighteenth voter said aye.
constants: { N: 30, QUORUM: 10 }
events: { vote: {}, pending: {}, share: { percent: 0..100 } }
variables: { aye: N of bool, counted: 0..N, ayes: 0..N }
initially: counted == 0 and ayes == 0
initial: waiting
transitions:
  - from: waiting
    to: refreshing
    event: vote
    guard: counted < N
    update:
      counted: counted + 1
      ayes: if aye[counted] then ayes + 1 else ayes
  - { from: refreshing, to: waiting, event: pending, guard: counted < QUORUM }
  - { from: refreshing, to: waiting, event: share, guard: counted >= QUORUM and percent == 100 * ayes / counted }
checks: { property: noninterference, secretValue: 'aye[17]', expect: leak }
