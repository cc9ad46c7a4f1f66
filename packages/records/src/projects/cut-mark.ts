import { asTyped, type CuttingList, valuesOf } from '@castbook/contracts';
import { isSameJson } from '@castbook/ledger';
import type { MarkData } from './design-of-mark';

type Cut = CuttingList['cuts'][number];

/** The drawings give these for one length, so a plank of another length must not be judged by them. */
const OF_ONE_LENGTH = [
  'releaseCamber',
  'erectionCamber',
  'leastShippingCamber',
  'greatestShippingCamber',
  'span',
  'weight',
  'pointLoads',
  'features',
  'shopDrawing',
];

function sharedByAllLengths(mark: MarkData): object {
  const own = ['name', 'length', 'retired', ...OF_ONE_LENGTH];
  return Object.fromEntries(Object.entries(mark).filter(([field]) => !own.includes(field)));
}

/** The mark of a plank that is sawn from the same extrusion as `design`, as it would be typed. */
export function markOfCut(design: MarkData, { name, length }: Cut): Record<string, unknown> {
  return asTyped({ ...sharedByAllLengths(design), name, length });
}

export function isMarkOfCut(mark: MarkData, design: MarkData, cut: Cut): boolean {
  const [own, wanted] = [mark, design].map((each) => valuesOf(sharedByAllLengths(each)));
  return mark.length.value === cut.length.value && isSameJson(own, wanted);
}
