import {
  type DeliveredPiece,
  type Delivery,
  type DeliveryStop,
  OUTCOME_VERDICTS,
} from '@castbook/contracts';
import {
  conclusionOf,
  isOnLine,
  lineOf,
  linePiece,
  type PourFile,
  recordsOfPiece,
} from '@castbook/records';
import type { Content } from 'pdfmake/interfaces';
import { type Outline, titleBlock } from '../parts/page';
import type { Report } from '../parts/report';
import { aside, facts, NONE, paragraph, section, strong, table } from '../pdf/blocks';
import { certificatePage, certificateTitle } from './certificate-page';

/** The file of each piece that is still on the load, by the piece's id. */
type Aboard = Map<string, PourFile>;

function rowOf(report: Report, piece: DeliveredPiece, file?: PourFile): Content[] {
  const named = [strong(piece.name), piece.mark, piece.pour ?? NONE];
  if (!file) return [...named, NONE, aside('Taken off this delivery')];
  const { outcome, headline } = conclusionOf(file, piece.id, report.settings.madeAt);
  const length = report.amount(linePiece(file, piece.id).mark.data.length.value, 'ft');
  return [...named, length, strong(headline, OUTCOME_VERDICTS[outcome])];
}

function stopSection(report: Report, stop: DeliveryStop, aboard: Aboard): Content[] {
  const rows = stop.pieces.map((piece) => rowOf(report, piece, aboard.get(piece.id)));
  return section(`Project ${stop.project}`, [
    ...(stop.destination ? [paragraph([strong('Destination: '), stop.destination])] : []),
    ...table({ Piece: 4, Mark: 3, Pour: 3.5, Length: 3, Certificate: 6.5 }, rows),
  ]);
}

function certificateOf(report: Report, file: PourFile, pieceId: string): Content {
  const piece = linePiece(file, pieceId);
  const head = titleBlock(report, {
    title: certificateTitle(report, file, piece),
    subject: `Piece ${piece.name}`,
    path: `/piece/?id=${piece.id}`,
  });
  return {
    stack: [head, ...certificatePage(report, file, piece, { isAlone: true })],
    pageBreak: 'before',
  };
}

/** The delivery's own sheet, and then the certificate of each piece on the truck. */
export function deliveryCertificates(
  report: Report,
  files: PourFile[],
  delivery: Delivery,
): Outline {
  const { id, ticket, carrier, shippedAt, shippedBy, stops, corrections } = delivery;
  const aboard: Aboard = new Map();
  for (const piece of stops.flatMap(({ pieces }) => pieces)) {
    const file = files.find((each) => isOnLine(each, piece.id));
    if (file && !piece.isTakenOff) aboard.set(piece.id, file);
  }
  const corrected = corrections.map(({ at, by, reason }) =>
    paragraph(`Corrected by ${by}, ${report.time(at)}: ${reason}`),
  );

  return {
    title: 'Delivery and certificates',
    subject: ticket ? `Ticket ${ticket}` : `Shipped ${report.time(shippedAt)}`,
    path: `/delivery/?id=${id}`,
    body: [
      ...facts({
        Shipped: report.time(shippedAt),
        'Recorded by': shippedBy,
        'Truck or carrier': carrier ?? NONE,
        Pieces: String(aboard.size),
      }),
      ...stops.flatMap((stop) => stopSection(report, stop, aboard)),
      ...corrected,
    ],
    signers: ['Shipped for the plant', 'Driver', 'Received on site'],
    enclosures: [...aboard].map(([pieceId, file]) => certificateOf(report, file, pieceId)),
    madeFrom: files.map((file) => ({
      file,
      records: lineOf(file).flatMap((piece) =>
        aboard.has(piece.id) ? recordsOfPiece(file, piece.id) : [],
      ),
    })),
  };
}
