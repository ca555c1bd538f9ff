# Leak: the laboratory tests a plate by rows and then by columns, and posts only the pools' results. If row 2 is the only
# positive row and column 5 is positive, the sample where they cross is positive.
constants: { ROWS: 8, COLUMNS: 12 }
events:
  rowPool: { row: 0..ROWS - 1, positive: bool }
  columnPool: { column: 0..COLUMNS - 1, positive: bool }
variables: { infected: ROWS of COLUMNS of bool, done: 0..ROWS + COLUMNS }
initially: done == 0
initial: testing
transitions:
  - from: testing
    to: testing
    event: rowPool
    guard: row == done and positive == any(c in 0..COLUMNS - 1, infected[row][c])
    update: { done: done + 1 }
  - from: testing
    to: testing
    event: columnPool
    guard: column == done - ROWS and positive == any(r in 0..ROWS - 1, infected[r][column])
    update: { done: done + 1 }
checks: { property: current-state, secretWhen: 'infected[2][5]', expect: leak }
