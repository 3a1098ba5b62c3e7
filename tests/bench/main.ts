import { smallPlans } from './solver/small-plans.ts';
import { eachRule, fewestLate } from './solver/rules.ts';
import { oddCases, publicSets, runways, severalMachines, shopData } from './solver/shop-data.ts';
import { steadyPlans } from './solver/steady.ts';
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { commonDueDate, fixedDurations, weightedTardiness } from './solver/known-values.ts';
import { manyMachines, largePlans, stopping } from './solver/large-plans.ts';
import type { Bench } from './solver/measure.ts';
import { paperExperiments, paperSpeed } from './solver/paper.ts';
import { longProofs, withFamilies, wholeModel } from './solver/whole-model.ts';

const SECTIONS = {
  shop: shopData,
  lateness: publicSets,
  machines: severalMachines,
  odd: oddCases,
  many: manyMachines,
  landing: runways,
  rules: eachRule,
  'on-time': fewestLate,
  small: smallPlans,
  steady: steadyPlans,
  paper: paperSpeed,
  full: wholeModel,
  proofs: longProofs,
  fixed: fixedDurations,
  wt: weightedTardiness,
  sch: commonDueDate,
  large: largePlans,
  stop: stopping,
  families: withFamilies,
  experiments: paperExperiments,
} satisfies Record<string, (bench: Bench) => Promise<void> | void>;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    quick: { type: 'boolean', default: false },
    only: { type: 'string', default: Object.keys(SECTIONS).join() },
    seed: { type: 'string', default: '1' },
    seeds: { type: 'string', default: '3' },
    most: { type: 'string', default: '999' },
    'long-run': { type: 'string', default: '300' },
    'no-mip': { type: 'boolean', default: false },
  },
});
const bench: Bench = {
  folder: positionals.at(0),
  quick: values.quick,
  seed: Number(values.seed),
  seeds: values.quick ? 1 : Number(values.seeds),
  most: values.quick ? 8 : Number(values.most),
  longRun: Number(values['long-run']),
  mip: !values['no-mip'],
};
const chosen = values.only.split(',');
const unknown = chosen.find((name) => !(name in SECTIONS));
if (unknown !== undefined)
  throw new Error(`No section "${unknown}". There are: ${Object.keys(SECTIONS).join(', ')}.`);

console.log(
  `${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}, seed ${bench.seed}`,
);
if (bench.quick) console.log('Quick mode: a tenth of each time limit, and fewer instances.');
for (const [name, section] of Object.entries(SECTIONS)) {
  if (chosen.includes(name)) await section(bench);
}
