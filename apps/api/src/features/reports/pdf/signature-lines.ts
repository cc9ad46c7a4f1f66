import type { Content, TableCell } from 'pdfmake/interfaces';
import { aside, INK, RULED, widthsOf } from './blocks';

const BLANKS = ['Printed name', 'Signature', 'Date'];
const ROOM_TO_WRITE = 20;
const widths = widthsOf([4.6, 5.6, 6.6, 3.2]);

/** A line for each of the people who sign the paper. Castbook never fills one in. */
export function signatureLines(signers: string[]): Content[] {
  const body = signers.map((signer): TableCell[] => [
    { text: signer, bold: true, marginTop: ROOM_TO_WRITE - 10 },
    ...BLANKS.map((blank, index) => {
      const length = (widths[index + 1] ?? 0) - 8;
      const line = { type: 'line', x1: 0, y1: 0, x2: length, y2: 0, lineWidth: 0.5 } as const;
      return {
        stack: [{ canvas: [{ ...line, lineColor: INK.text }] }, { ...aside(blank), marginTop: 1 }],
        marginTop: ROOM_TO_WRITE,
      };
    }),
  ]);
  const lines = { table: { widths, body }, layout: { ...RULED, hLineWidth: () => 0 } };
  const note = aside('To be signed by hand. A blank line means that this copy is not signed.');
  return [{ stack: [lines, { ...note, marginLeft: 3 }], unbreakable: true, margin: [0, 4, 0, 4] }];
}
