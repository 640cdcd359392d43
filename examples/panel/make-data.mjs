// Writes synthetic spells.csv and people.csv to the current folder: node make-data.mjs [persons]
// People differ in how steadily they work, and lose jobs more often in winter and when young.
import { writeFileSync } from "node:fs";

const persons = Number(process.argv[2] ?? 6000);
const [EMPLOYED, UNEMPLOYED, INACTIVE] = ["employed", "unemployed", "inactive"];
const [FIRST_YEAR, MONTHS, BURN_IN] = [2019, 36, 48];

let state = 1;
const uniform = () => (state = (state * 48271) % 2147483647) / 2147483647;
const pick = (values) => values[Math.floor(uniform() * values.length)];

function nextStatus(status, { unsteady, frau }, age, month) {
  const winter = 1 + 0.5 * Math.cos((2 * Math.PI * month) / 12);
  const edge = 1 + ((age - 40) / 16) ** 2;
  const moves = {
    [EMPLOYED]: {
      [UNEMPLOYED]: 0.007 * unsteady * winter * (age < 25 ? 1.5 : 1),
      [INACTIVE]: 0.004 * edge * (1 + frau / 2),
    },
    [UNEMPLOYED]: { [EMPLOYED]: 0.11 / winter, [INACTIVE]: 0.03 * edge },
    [INACTIVE]: { [EMPLOYED]: 0.04 / edge, [UNEMPLOYED]: 0.008 * unsteady },
  }[status];
  let left = uniform();
  return Object.keys(moves).find((to) => (left -= moves[to]) < 0) ?? status;
}

/** One person, with a status for each month from January of the first year. */
function life(gebjahr) {
  const person = { frau: pick([0, 1]), gebjahr, unsteady: pick([0.3, 0.3, 1, 3]) };
  const statuses = [EMPLOYED];
  for (let month = 1 - BURN_IN; month < MONTHS; month++) {
    statuses.push(nextStatus(statuses.at(-1), person, FIRST_YEAR + Math.floor(month / 12) - gebjahr, month));
  }
  return { ...person, statuses: statuses.slice(BURN_IN) };
}

const day = (month, date) => new Date(Date.UTC(FIRST_YEAR, month, date)).toISOString().slice(0, 10);
const spells = [
  "persnr,quelle_gr,begepi,endepi,frau,gebjahr,ausbildung_gr,ausbildung_imp,schule,tentgelt_gr,teilzeit,erwstat_gr",
];
for (let id = 1; id <= persons; id++) {
  const { frau, gebjahr, statuses } = life(FIRST_YEAR - 17 - Math.floor(44 * uniform()));
  const schooling = [pick([1, 2, 3, 4]), pick([1, 2, 3, 4]), pick([4, 6, 8])];
  const add = (source, first, after, rest) => {
    const known = schooling.map((level) => (uniform() < 0.2 ? "" : level));
    const dates = [day(first, first > 0 ? 1 + Math.floor(10 * uniform()) : 1), day(after, 0)];
    spells.push([id, source, ...dates, frau, gebjahr, ...known, ...rest].join(","));
  };
  for (let first = 0, after = 1; first < MONTHS; after++) {
    if (statuses[after] === statuses[first]) continue;
    if (statuses[first] === EMPLOYED && uniform() < 0.03) add("(X)MTH", first, after, ["", "", pick([42, 44])]);
    else if (statuses[first] === EMPLOYED)
      add("BeH", first, after, [40 + Math.floor(160 * uniform()), pick([0, 0, 1]), pick([1, 1, 3])]);
    else if (statuses[first] === UNEMPLOYED) add("(X)ASU", first, after, ["", "", 21]);
    else add(pick(["LeH", "LHG", "(X)MTH"]), first, after, ["", "", 43]);
    first = after;
  }
}
writeFileSync("spells.csv", `${spells.join("\n")}\n`);

const people = ["region,household,sex,age,status"];
for (let i = 0; i < 5 * persons; i++) {
  const age = 17 + Math.floor(46 * uniform());
  const { frau, statuses } = life(FIRST_YEAR + 2 - age);
  const household = Math.floor(i / 3);
  people.push([["north", "east", "south", "west"][household % 4], household, frau, age, statuses[24]].join(","));
}
writeFileSync("people.csv", `${people.join("\n")}\n`);
