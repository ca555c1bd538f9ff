# Opaque: a supplier who lowers its offer is told its rank, which is the number of rivals at or below that price, plus
# one. It wins just when that number was 0 for its last offer. Rival bids that give the same numbers give the same run.
name: Reverse auction that shows only ranks
constants: { RIVALS: 8, CEILING: 50000, DECREMENT: 100 }
events:
  offer: { price: 1..CEILING, rank: 1..RIVALS + 1 }
  award: { won: bool, contract: nat }
variables: { rival: RIVALS of 1..CEILING, mine: 1..CEILING }
initially: mine == CEILING
initial: invited
transitions:
  - from: [invited, bidding]
    to: bidding
    event: offer
    guard: price <= mine - DECREMENT and rank == 1 + count(bid in rival, bid <= price)
    update: { mine: price }
  - from: bidding
    to: closed
    event: award
    guard: won == all(bid in rival, mine < bid) and contract == (if won then mine else 0)
checks: { property: noninterference, secretValue: rival, mayLearn: 'count(bid in rival, bid <= offer.price)' }
