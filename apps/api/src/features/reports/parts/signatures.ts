import { type Role, ROLE_NAMES } from '@castbook/contracts';
import {
  type LinePiece,
  type PlantRecord,
  type PourFile,
  signaturesOf,
  stampKind,
  stampsOf,
  titleOf,
} from '@castbook/records';
import type { Content } from 'pdfmake/interfaces';
import { aside, lines, strong, subsection, table } from '../pdf/blocks';
import type { Report } from './report';

interface Signed {
  what: string;
  record: PlantRecord<{ hash: string }>;
  lapse?: PlantRecord<{ reason: string }>;
  supersededBy?: PlantRecord;
  /** The clock alone can do that, and then no record says so. */
  isOnLapsedPiece?: boolean;
}

function standingOf(
  report: Report,
  file: PourFile,
  { lapse, supersededBy, isOnLapsedPiece }: Signed,
): Content {
  if (lapse)
    return lines(
      strong('Lapsed', 'fail'),
      aside(`${lapse.body.data.reason} ${report.time(lapse.receivedAt)}`),
    );
  if (isOnLapsedPiece)
    return lines(strong('Lapsed', 'fail'), aside('The piece is no longer certified.'));
  if (!supersededBy) return strong('Stands', 'pass');
  const change = `${titleOf(supersededBy, file)} was changed, ${report.time(supersededBy.receivedAt)}`;
  return lines(strong('Superseded', 'fail'), aside(change));
}

/** Every stamp and signature that a piece was given, whether it still stands or not. */
export function signaturesSection(
  report: Report,
  file: PourFile,
  { id }: LinePiece,
  hasLapsed = false,
): Content[] {
  const all: Signed[] = [
    ...signaturesOf(file, id).map((signature) => ({
      ...signature,
      what: `${signature.meaning}: ${signature.covers}`,
    })),
    ...stampsOf(file, id).map((stamp) => ({
      ...stamp,
      what: `Inspector’s stamp: ${stampKind.title}`,
      isOnLapsedPiece: hasLapsed,
    })),
  ];
  const rows = all.map((signed) => {
    const { author, receivedAt, body } = signed.record;
    return [
      lines(strong(signed.what), { ...aside(`SHA-256 ${body.data.hash}`), fontSize: 6.5 }),
      lines(
        `${author.name} (${ROLE_NAMES[author.role as Role].toLowerCase()})`,
        aside(report.time(receivedAt)),
      ),
      standingOf(report, file, signed),
    ];
  });
  return subsection('Signatures and stamp', table({ Signed: 10.8, By: 4.6, Standing: 4.6 }, rows));
}
