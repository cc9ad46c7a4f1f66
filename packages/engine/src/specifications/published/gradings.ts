import { type Clause, grading, quoted } from '../notation';

/** The standard sizes of stone, which PCI and the agencies share. */
export const COARSE_GRADINGS: Clause = quoted('NJDOT Table 901.03-1', {
  // prettier-ignore
  'aggregate.passing': [
    ...grading('no-57', { in1_1_2: [100, 100], in1: [95, 100], in1_2: [25, 60], no4: [0, 10], no8: [0, 5] }),
    ...grading('no-67', { in1: [100, 100], in3_4: [90, 100], in3_8: [20, 55], no4: [0, 10], no8: [0, 5] }),
    ...grading('no-7', { in3_4: [100, 100], in1_2: [90, 100], in3_8: [40, 70], no4: [0, 15], no8: [0, 5] }),
    ...grading('no-8', { in1_2: [100, 100], in3_8: [85, 100], no4: [10, 30], no8: [0, 10], no16: [0, 5] }),
  ],
});
