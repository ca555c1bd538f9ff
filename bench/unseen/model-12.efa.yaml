# Leak: the auditor refuses a query whose answer would single out an account, and so the refusal does. The greatest
# balance of accounts 0 to 3 is 150, and the query for 1 to 3 is refused: account 0 holds exactly 150.
name: Refusals of a query auditor
types: { Account: 0..7 }
events:
  answer: { rows: set of Account, greatest: int }
  refuse: { rows: set of Account }
variables: { balance: Account -> int, lastRows: set of Account, lastAnswer: int }
initially: lastRows == [] and lastAnswer == 0
initial: up
transitions:
  - from: up
    to: up
    event: answer
    guard: >-
      len(rows) >= 3 and all(a in rows, balance[a] <= greatest) and any(a in rows, balance[a] == greatest) and
      not (len(lastRows - rows) == 1 and greatest < lastAnswer)
    update: { lastRows: rows, lastAnswer: greatest }
  - from: up
    to: up
    event: refuse
    guard: len(rows) < 3 or (len(lastRows - rows) == 1 and all(a in rows, balance[a] < lastAnswer))
checks: { property: anonymity, secretValue: 'balance[0]', k: 2, expect: leak }
