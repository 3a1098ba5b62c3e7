import { newScenarioInput } from '../../src-core/model/scenario.ts';
import { jobTable, type Sample } from './sample.ts';

export const TIMBER_KILN: Sample = {
  name: 'Timber drying kiln',
  description:
    'Ten charges, counted in days. Each extra megawatt-hour of heat dries the timber sooner.',
  features: ['Resource form', 'Plain numbers'],
  create: () =>
    newScenarioInput({
      form: 'resource',
      weights: { resource: 85, tardiness: 1, earliness: 1 },
      currency: 'EUR',
      // prettier-ignore
      jobs: jobTable(
        ['release', 'due', 'baseDuration', 'resourceEffect', 'minResource', 'maxResource', 'tardinessCost', 'earlinessCost'],
        [
          ['Spruce battens',     0,  4,  6,  0.5,  4,  7,  180, 15],
          ['Pine decking',       0,  9,  9,  0.5,  6,  10, 240, 20],
          ['Pallet boards',      2,  8,  4,  0.25, 4,  8,  90,  5],
          ['Larch cladding',     4,  16, 11, 0.5,  8,  12, 260, 25],
          ['Birch blanks',       6,  21, 10, 0.4,  10, 15, 150, 30],
          ['Spruce rafters',     12, 24, 8,  0.5,  6,  9,  320, 18],
          ['Oak flooring',       10, 38, 20, 0.5,  14, 18, 210, 60],
          ['Beech stair treads', 20, 44, 14, 0.4,  10, 15, 280, 45],
          ['Pine window stock',  30, 50, 9,  0.5,  6,  10, 200, 22],
          ['Ash tool handles',   36, 64, 12, 0.5,  8,  12, 120, 28],
        ],
      ),
    }),
};
