# The total is counted after the private documents are filtered out.
types: { Topic: [budget, hiring, merger] }
events:
  search: { topic: Topic, listed: nat, total: nat }
variables: { public: 3 of Topic, private: 2 of Topic }
initial: ready
transitions:
  - from: ready
    to: ready
    event: search
    guard: >-
      listed == count(i in 0..2, public[i] == topic) and
      total == listed
inputs: [search.topic]
observer: { knows: public }
checks:
  - name: a guest never learns what the private documents are about
    property: noninterference
    secretValue: private
