# Opaque: cameras know where all twelve lorries are. The proxy groups them in fours along the road, and asks about the
# stretch that the asker's group spans. They never overtake, so all four of a group would always send the same stretch.
name: Cloaking in fixed groups
constants: { N: 12, GROUP: 4 }
types: { Metre: 0..50000, Lorry: 0..N - 1 }
events:
  drive: { lorry: Lorry, metres: 1..500 }
  search: { rear: Metre, front: Metre }
variables: { at: N of Metre, asker: Lorry }
initially: all(i in 0..N - 2, at[i] < at[i + 1])
initial: convoy
transitions:
  - from: convoy
    to: convoy
    event: drive
    guard: lorry == N - 1 or at[lorry] + metres < at[lorry + 1]
    update:
      at[lorry]: at[lorry] + metres
  - from: convoy
    to: convoy
    event: search
    guard: rear == at[asker / GROUP * GROUP] and front == at[asker / GROUP * GROUP + GROUP - 1]
observer: { knows: at }
checks: { property: anonymity, secretValue: asker, k: GROUP }
