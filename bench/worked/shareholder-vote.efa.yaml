# Opaque: the minutes say who voted and whether the motion carried. The largest holder has 22 of 100 shares, so the
# others can carry it or defeat it whichever way that holder votes, and can vote in the same order.
constants:
  N: 12
  SHARES: [22, 15, 12, 10, 9, 8, 7, 6, 4, 3, 2, 2]
events: { cast: {}, declare: { carried: bool } }
variables: { inFavour: N of bool, ayes: 0..100, present: 0..100 }
initially: ayes == 0 and present == 0
components:
  holder:
    for: i in 0..N - 1
    initial: deciding
    transitions:
      - from: deciding
        to: voted
        event: cast[i]
        update:
          ayes: ayes + (if inFavour[i] then SHARES[i] else 0)
          present: present + SHARES[i]
  chair:
    initial: open
    transitions:
      - { from: open, to: closed, event: declare, guard: present == 100 and carried == (2 * ayes > present) }
checks: { property: initial-state, secretWhen: 'inFavour[0]', bothWays: true }
