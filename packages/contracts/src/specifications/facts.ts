import {
  CEMENTITIOUS_NAMES,
  GRADING_NAMES,
  MEASURING_STAGE_NAMES,
  PRODUCT_NAMES,
  SIEVE_NAMES,
  type Unit,
  VARIANTS,
  WATER_REDUCERS,
} from '@castbook/engine';

/** Something that a limit can depend on: one of some options, a yes or no, or an amount. */
export interface LimitFact {
  title: string;
  options?: Record<string, string>;
  /** Its options are `yes` and `no`, and the engine knows it as true or false. */
  isFlag?: boolean;
  unit?: Unit;
}

function yesOrNo(title: string, yes: string, no: string): LimitFact {
  return { title, options: { yes, no }, isFlag: true };
}

const TEST_AGES = ['24 hours', '3 days', '7 days', '28 days', '90 days'];

/** The plant's words for the facts that the engine's limits name. */
export const LIMIT_FACTS: Record<string, LimitFact> = {
  product: { title: 'Product', options: PRODUCT_NAMES },
  stage: { title: 'Stage', options: MEASURING_STAGE_NAMES },
  ...VARIANTS,
  length: { title: 'Length', unit: 'ft' },
  width: { title: 'Width', unit: 'in' },
  depth: { title: 'Depth', unit: 'in' },
  diagonal: { title: 'Diagonal', unit: 'ft' },
  shorterSide: { title: 'Shorter side', unit: 'ft' },
  slenderness: { title: 'Length over width times depth, in feet', unit: '1' },
  newLayout: yesOrNo('Bed layout', 'New bed layout', 'Repeated bed layout'),
  expected: { title: 'Predicted camber', unit: 'in' },
  postTensioned: yesOrNo('Method', 'Post-tensioned', 'Pretensioned'),
  strands: { title: 'Number of strands', unit: '1' },
  stressTimesDiameter: { title: 'Strand stress in ksi times its diameter in inches', unit: '1' },
  waterReducer: { title: 'Water reducer', options: WATER_REDUCERS },
  waterRatio: { title: 'Water-cementitious ratio', unit: '1' },
  designWater: { title: 'Design water', unit: 'gal' },
  cementitious: { title: 'Cementitious material', options: CEMENTITIOUS_NAMES },
  batchSize: { title: 'Batch size', unit: 'yd3' },
  heatCure: yesOrNo('Cure', 'Heat cure', 'Cure without heat'),
  ettringiteProtected: yesOrNo(
    'Delayed ettringite',
    'Mix protected against delayed ettringite',
    'Mix not protected against delayed ettringite',
  ),
  purpose: {
    title: 'Test',
    options: { release: 'Release test', design: 'Design strength test', core: 'Cores' },
  },
  smallCylinders: yesOrNo('Cylinder size', 'Small cylinders', 'Full-size cylinders'),
  specimens: { title: 'Number of specimens', unit: '1' },
  testAge: {
    title: 'Age of the test',
    options: Object.fromEntries(TEST_AGES.map((age) => [age, `Test at ${age}`])),
  },
  required: { title: 'Required strength', unit: 'psi' },
  rootStrength: { title: 'Square root of the strength in ksi', unit: '1' },
  bondedReinforcement: yesOrNo(
    'Reinforcement',
    'With bonded reinforcement',
    'Without bonded reinforcement',
  ),
  grading: { title: 'Grading', options: GRADING_NAMES },
  sieve: { title: 'Sieve', options: SIEVE_NAMES },
  ties: {
    title: 'Ties at the node',
    options: { none: 'No tie', one: 'One tie', several: 'Several ties' },
  },
};

/** The further figures that some limits carry. */
export const LIMIT_TERMS: Record<string, { title: string; unit: Unit }> = {
  from: { title: 'Time after placing when it starts', unit: 'h' },
  until: { title: 'Time after placing when it ends', unit: 'h' },
  downTo: { title: 'Down to', unit: 'F' },
  onePer: { title: 'Length of bed for each sensor', unit: 'ft' },
  wiresPerStrand: { title: 'Most wires in one strand', unit: '1' },
  perLoad: { title: 'Cylinders from each load', unit: '1' },
  cylinders: { title: 'Cylinders in a retest', unit: '1' },
  age: { title: 'Age of the retest', unit: 'd' },
};
