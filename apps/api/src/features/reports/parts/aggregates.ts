import { formatNumber, VERDICT_NAMES } from '@castbook/engine';
import { aggregatesOf, type PourFile } from '@castbook/records';
import type { Content } from 'pdfmake/interfaces';
import { paragraph, strong } from '../pdf/blocks';
import type { Report } from './report';

/** Nothing, for a pour whose mix names no stockpile. */
export function aggregatesPart(report: Report, file: PourFile): Content[] {
  return aggregatesOf(file).map(({ stockpile, grading }) => {
    if (!grading) {
      return paragraph([
        strong(`${stockpile.name}. `),
        'No sieve analysis was on record at the placing.',
      ]);
    }
    const { sampledAt, verdict, finenessModulus } = grading;
    const modulus = finenessModulus
      ? `, with a fineness modulus of ${formatNumber(finenessModulus, 2)}`
      : '';
    const when = report.phrase([{ at: sampledAt }]);
    const said = `Its last sieve analysis before the placing, of ${when}: ${VERDICT_NAMES[verdict]}${modulus}.`;
    return paragraph([strong(`${stockpile.name}. `), said]);
  });
}
