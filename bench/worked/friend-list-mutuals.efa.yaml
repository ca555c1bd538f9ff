# Leak: a private profile shows how many friends it has, and how many are mutual. The intruder befriends person 2 alone
# and sees one mutual friend. That rules out the list that holds only person 3, though it is as long as the real one.
constants: { ME: 0, TARGET: 1 }
types: { Person: 0..9 }
events:
  befriend: { who: Person }
  unfriend: { who: Person }
  profile: { total: 0..10, mutual: 0..10 }
variables: { friends: Person -> set of Person }
initially: >-
  friends[ME] == [] and
  all(p in Person, not (p in friends[p]) and all(q in Person, (q in friends[p]) == (p in friends[q])))
initial: online
transitions:
  - from: online
    to: online
    event: befriend
    guard: who != ME and who != TARGET
    update:
      friends[ME]: friends[ME] + [who]
      friends[who]: friends[who] + [ME]
  - from: online
    to: online
    event: unfriend
    guard: who in friends[ME]
    update:
      friends[ME]: friends[ME] - [who]
      friends[who]: friends[who] - [ME]
  - from: online
    to: online
    event: profile
    guard: total == len(friends[TARGET]) and mutual == len(friends[ME] & friends[TARGET])
checks: { property: noninterference, secretValue: 'friends[1]', mayLearn: 'len(friends[TARGET])', expect: leak }
