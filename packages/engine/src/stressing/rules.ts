import type { Rule } from '../limits';

export const STRESSING_RULES = {
  force: { id: 'stressing.force', title: 'Force', unit: '%' },
  elongation: { id: 'stressing.elongation', title: 'Elongation', unit: '%' },
  agreement: {
    id: 'stressing.agreement',
    title: 'Difference between force and elongation',
    unit: '%',
  },
  initialForce: { id: 'stressing.initial-force', title: 'Initial force', unit: '%' },
  initialTension: { id: 'stressing.initial-tension', title: 'Uniform initial tension', unit: 'lb' },
  jackLimit: { id: 'stressing.jack-limit', title: 'Greatest strand force', unit: '%' },
  brokenWires: { id: 'stressing.broken-wires', title: 'Broken wires', unit: '%' },
  brokenWireCount: {
    id: 'stressing.broken-wire-count',
    title: 'Number of broken wires',
    unit: '1',
  },
  calibration: { id: 'stressing.calibration', title: 'Jack calibration', unit: 'month' },
  sample: { id: 'stressing.sample', title: 'Strands with an elongation', unit: '%' },
  slip: { id: 'stressing.slip', title: 'Strand slip', unit: 'in' },
  restraints: {
    id: 'stressing.restraints',
    title: 'Restraints left in place at the cut',
    unit: '1',
  },
  thermalForce: {
    id: 'stressing.thermal-force',
    title: 'Force at the tested concrete temperature',
    unit: '%',
  },
  thermalThreshold: {
    id: 'stressing.thermal-threshold',
    title: 'Temperature difference that is corrected for',
    unit: 'dF',
  },
} as const satisfies Record<string, Rule>;
