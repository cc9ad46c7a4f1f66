import { asShown, type Check, lacksMixRange } from '@castbook/engine';
import type { Content } from 'pdfmake/interfaces';
import { aside, INK, lines, PADDING, strong, verdictWord } from '../pdf/blocks';
import { allowedBy, titleOfCheck } from './checks';
import type { Report } from './report';

const GAP = 2 * PADDING;

/** An entry's checks, a line to each. Their verdicts stand in a last column of this width. */
export function checkLines(
  report: Report,
  checks: Check[],
  width: number,
  verdictWidth: number,
): Content[] {
  if (checks.length === 0) return [];
  const body = checks.map((check) => [
    lines(titleOfCheck(check), check.note && aside(report.phrase(check.note))),
    check.measured ? strong(report.value(asShown(check, report.units).measured)) : '',
    (check.lower ?? check.upper) ? `allowed ${allowedBy(report, check)}` : allowedBy(report, check),
    verdictWord(lacksMixRange(check) ? undefined : check.verdict),
  ]);
  const room = width - verdictWidth - 3 * GAP;
  return [
    {
      table: { widths: [room * 0.46, room * 0.15, room * 0.39, verdictWidth], body },
      layout: {
        hLineWidth: (line) => (line < body.length ? 0.3 : 0),
        hLineColor: () => INK.wash,
        vLineWidth: () => 0,
        paddingLeft: (column) => (column === 0 ? 0 : GAP),
        paddingRight: () => 0,
        paddingTop: () => 1,
        paddingBottom: () => 1,
      },
      fontSize: 8,
      marginTop: 2,
    },
  ];
}
