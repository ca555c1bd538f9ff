# Opaque: the extract gives the age in bands of five, and moves all of a patient's dates back by the same 0 to 364 days.
# Each shift goes with one day of admission that gives the same dates, so 365 days and 5 ages always stay possible.
name: Shifted dates in a research extract
events:
  header: { ageFrom: 0..85, admitted: int }
  stay: { nights: 1..60, discharged: int }
  readmit: { after: 1..720, date: int, early: bool }
variables: { age: 0..89, admission: int, shift: 0..364, today: int }
initially: today == admission
initial: start
transitions:
  - { from: start, to: ward, event: header, guard: ageFrom == age - age % 5 and admitted == admission - shift }
  - { from: ward, to: home, event: stay, guard: discharged == today + nights - shift, update: { today: today + nights } }
  - from: home
    to: ward
    event: readmit
    guard: date == today + after - shift and early == (after <= 30)
    update: { today: today + after }
observer: { params: { stay.nights: false, readmit.after: false } }
checks: { property: anonymity, secretValue: [age, admission], k: 365 * 5 }
