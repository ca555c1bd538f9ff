# Opaque: a receipt names the brand, which is the first digit, and the last four digits. The support desk's search tests
# only the last four. A card that agrees on those answers gives the same receipts and the same search results.
name: Masked card numbers
events:
  receipt: { brand: string, last4: string, cents: 1..1000000 }
  search: { digits: string, found: bool }
  reject: { digits: string }
variables: { card: string }
initially: matches(card, "[45][0-9]{15}")
initial: stored
transitions:
  - from: stored
    to: stored
    event: receipt
    guard: >-
      brand == (if startsWith(card, "4") then "Visa" else "Mastercard") and len(last4) == 4 and endsWith(card, last4)
  - { from: stored, to: stored, event: search, guard: 'matches(digits, "[0-9]{4}") and found == endsWith(card, digits)' }
  - { from: stored, to: stored, event: reject, guard: 'not matches(digits, "[0-9]{4}")' }
checks:
  property: noninterference
  secretValue: card
  mayLearn: ['startsWith(card, "4")', 'endsWith(card, receipt.last4)', 'endsWith(card, search.digits)']
