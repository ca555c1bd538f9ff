# Leak: a member pays in full until their own 500 or the family's 1,500 is used up, and a fifth after that. The holder's
# first claim of 100 costs 20 once three dependants have claimed 500 each. Without their claims it would cost 100.
name: Family deductible
constants: { OWN: 500, FAMILY: 1500 }
types: { Member: [holder, spouse, eldest, middle, youngest] }
events:
  claim: { billed: 1..5000, deductible: nat, owed: nat }
  dependantClaim: { member: Member, billed: 1..5000, deductible: nat }
  newYear: {}
variables: { met: Member -> 0..OWN }
initially: all(m in met, m == 0)
initial: covered
transitions:
  - from: covered
    to: covered
    event: claim
    guard: >-
      deductible == min(billed, min(OWN - met[holder], FAMILY - sum(m in met, m))) and
      owed == deductible + (billed - deductible) / 5
    update:
      met[holder]: met[holder] + deductible
  - from: covered
    to: covered
    event: dependantClaim
    guard: member != holder and deductible == min(billed, min(OWN - met[member], FAMILY - sum(m in met, m)))
    update:
      met[member]: met[member] + deductible
  - { from: covered, to: covered, event: newYear, update: { met: '[0, 0, 0, 0, 0]' } }
observer:
  events: [claim, newYear]
  params: { claim.deductible: false, dependantClaim.member: false, dependantClaim.billed: false, dependantClaim.deductible: false }
checks: { property: noninterference, secretEvents: dependantClaim, expect: leak }
