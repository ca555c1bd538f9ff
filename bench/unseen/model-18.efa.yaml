# Leak: the staff list hides salaries but can be sorted by them. Employee 0 heads a team's list, employee 1 has a review,
# and then heads that list. The new salary cannot be the lowest one, since a tie goes to the lower number.
name: Sorting by a hidden column
types:
  Id: 0..7
  Team: [design, sales, support]
  Salary: 30000..150000
  Employee: { team: Team, salary: Salary }
events:
  list: { team: Team, size: 1..8, first: Id }
  transfer: { id: Id, team: Team }
  review: { id: Id, salary: Salary }
variables: { staff: Id -> Employee }
initial: up
transitions:
  - from: up
    to: up
    event: list
    guard: >-
      size == count(e in staff, e.team == team) and staff[first].team == team and
      all(i in Id, staff[i].team != team or staff[i].salary < staff[first].salary or
      (staff[i].salary == staff[first].salary and first <= i))
  - { from: up, to: up, event: transfer, update: { 'staff[id].team': team } }
  - { from: up, to: up, event: review, update: { 'staff[id].salary': salary } }
observer: { params: { review.salary: false } }
checks: { property: noninterference, secretValue: review.salary, expect: leak }
