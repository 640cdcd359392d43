# Monthly labour force status from German administrative spells, by the rules of Wölwer (2023, Algorithms 3.1 to 3.3).
# The column names and codes are those of the Sample of Integrated Labour Market Biographies (SIAB).
person: persnr
start: begepi
end: endepi

constant: [frau, gebjahr]
rising: [ausbildung_gr, ausbildung_imp, schule]

# A month takes the spell that covers most of its days. These steps settle ties, in order.
choose:
  - priority: { column: quelle_gr, order: [BeH, (X)MTH, (X)ASU, LeH, LHG] }
  - { when: { quelle_gr: BeH }, prefer: { teilzeit: 0 } }
  - { when: { quelle_gr: BeH }, prefer: { erwstat_gr: 1 } }
  - { when: { quelle_gr: BeH }, highest: tentgelt_gr }
  - { when: { quelle_gr: (X)MTH }, prefer: { erwstat_gr: 42 } }
  - { when: { quelle_gr: (X)MTH }, prefer: { erwstat_gr: 43 } }
  - { when: { quelle_gr: (X)MTH }, prefer: { erwstat_gr: 44 } }

# The first rule that matches gives the status.
status:
  rules:
    - { when: { quelle_gr: BeH }, is: employed }
    - { when: { quelle_gr: (X)MTH, erwstat_gr: [42, 44] }, is: employed }
    - { when: { quelle_gr: (X)ASU, erwstat_gr: 21 }, is: unemployed }
  otherwise: inactive

age: { born: gebjahr, from: 17, to: 62 }
require: [frau]
rename: { persnr: id, frau: sex }
