# Leak: a wallet sends a Bloom filter of its address and up to four decoys. With no decoy at most three bits are set. The
# three positions together hold all of the hash, and the hash is one to one, so at most 27 addresses fit, not 50.
name: Wallet's Bloom filter
constants: { ODD: 0x9e37, DECOYS: 4 }
types: { Address: bits(16) }
events:
  addOwn: { hash: Address }
  addDecoy: { hash: Address }
  subscribe: { sent: 64 of bool }
variables: { address: Address, filter: 64 of bool, decoys: 0..DECOYS }
initially: decoys == 0 and all(bit in filter, not bit)
initial: empty
transitions:
  - from: empty
    to: filling
    event: addOwn
    guard: hash == address * ODD
    update: { 'filter[hash & 63]': true, 'filter[(hash >> 5) & 63]': true, 'filter[hash >> 10]': true }
  - from: filling
    to: filling
    event: addDecoy
    guard: decoys < DECOYS
    update: { 'filter[hash & 63]': true, 'filter[(hash >> 5) & 63]': true, 'filter[hash >> 10]': true, decoys: decoys + 1 }
  - { from: filling, to: subscribed, event: subscribe, guard: sent == filter }
observer: { events: subscribe, params: { addOwn.hash: false, addDecoy.hash: false } }
checks: { property: anonymity, secretValue: address, k: 50, expect: leak }
