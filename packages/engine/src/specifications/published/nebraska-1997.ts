import {
  atLeast,
  atMost,
  between,
  type Demand,
  type PublishedSpecification,
  read,
  where,
  withTerms,
} from '../notation';

const HEAT_CURE = { heatCure: true };
const DESIGN = { purpose: 'design' };

function brokenWires(percent: number): Demand {
  return withTerms(atMost(percent, '%'), { wiresPerStrand: [1, '1'] });
}

export const NEBRASKA_1997: PublishedSpecification<'nebraska-1997'> = {
  id: 'nebraska-1997',
  name: 'Nebraska, 1997',
  version: 2,
  clauses: {
    stressing: [
      read('Nebraska 705.03(5)a', { 'stressing.agreement': atMost(5, '%') }),
      read('Nebraska 705.03(6)b, which says "approximately"', {
        'stressing.initial-tension': where({ postTensioned: false }, between(4.5, 9, 'kN')),
      }),
      read('Nebraska 705.02(8) and (10)', {
        'stressing.broken-wires': where({ strands: { upTo: 14 } }, brokenWires(2)),
      }),
      read('Nebraska 705.02(9) and (10)', {
        'stressing.broken-wires': where({ strands: { above: 14 } }, brokenWires(1)),
      }),
      read('Nebraska 705.03(5)a', { 'stressing.calibration': atMost(12, 'month') }),
    ],

    concrete: [
      read('Nebraska 705.03(8)h', { 'concrete.temperature': between(10, 35, 'C') }),
      read('Nebraska 705.02(4)f', { 'concrete.air': between(2, 6, '%') }),
      read('Nebraska Table 705.02', { 'concrete.loads-tested': atLeast(100, '%') }),
    ],

    curing: [
      read('Nebraska 705.03(9)b', {
        'curing.peak': atMost(80, 'C'),
        'curing.rise': atMost(30, 'C/h'),
      }),
      read('Nebraska 705.03(9)b, which is tighter than the 38 °C of (8)h', {
        'curing.preset': between(10, 30, 'C'),
      }),
      read('Nebraska 705.03(9)b', {
        'curing.spread': atMost(15, 'dC'),
        'curing.release-temperature': where(HEAT_CURE, atLeast(40, 'C')),
        'curing.sensor-count': where(HEAT_CURE, withTerms(atLeast(2, '1'), { onePer: [35, 'm'] })),
      }),
    ],

    cylinders: [
      read('Nebraska Table 705.02', {
        'strength.count': where(DESIGN, atLeast(2, '1')),
        'strength.loads': where(DESIGN, atLeast(2, '1')),
        'strength.cylinder-size': where(
          { purpose: ['release', 'design'] },
          between(150, 150, 'mm'),
        ),
        'strength.cylinders-made': withTerms(atLeast(6, '1'), { perLoad: [2, '1'] }),
        'strength.retest': where(
          DESIGN,
          withTerms(atMost(1, '1'), { cylinders: [2, '1'], age: [56, 'd'] }),
        ),
      }),
    ],
  },
};
