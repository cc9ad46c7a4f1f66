import { PIECE_STATUS_NAMES } from '@castbook/contracts';
import { PRODUCT_NAMES } from '@castbook/engine';
import {
  nonconformancesOf,
  pieceStatusOf,
  shipmentKind,
  specificationsOf,
  testedStrength,
  type JudgedCondition,
  type LinePiece,
  type PlantRecord,
  type PourFile,
} from '@castbook/records';
import type { Content } from 'pdfmake/interfaces';
import type { Certification } from '../certificate';
import {
  aside,
  banner,
  lines,
  paragraph,
  section,
  signatureLines,
  strong,
  subsection,
  table,
  verdictWord,
} from '../pdf/blocks';
import { correctedInShort, enteredLate, revisedAfterwards } from '../parts/afterwards';
import { flags, gateExceptions, nonconformancesTable, notFullyJudged } from '../parts/notes';
import { pourFacts } from '../parts/page';
import { signaturesSection } from '../parts/signatures';
import type { Report } from '../parts/report';

function standingOf({ override, isAccepted, verdict }: JudgedCondition): Content {
  if (override) return strong('Not met. Waived by override', 'incomplete');
  if (isAccepted && verdict === 'pass')
    return strong('Failed. Accepted by disposition', 'incomplete');
  return verdict === 'pass' ? strong('Met', 'pass') : verdictWord(verdict);
}

export function conditionsTable(report: Report, conditions: JudgedCondition[]): Content[] {
  const rows = conditions.map((condition) => [
    lines(condition.title, condition.detail && aside(report.phrase(condition.detail))),
    standingOf(condition),
  ]);
  return table({ Condition: 14.5, Standing: 5.5 }, rows);
}

function pieceFacts(report: Report, file: PourFile, { id, mark, project }: LinePiece): Content[] {
  const { product, length, releaseStrength, designStrength } = mark.data;
  const shipment = file.current(shipmentKind).find(({ body }) => body.data.pieceId === id);
  const known = specificationsOf(file.definitions);
  const specifications = [project.data.base, ...project.data.agencies].flatMap(
    (wanted) => known.find((each) => each.id === wanted)?.name ?? [],
  );
  const strength = (purpose: 'release' | 'design', required: number): string =>
    `${report.amount(required, 'psi')} required\n${report.amount(testedStrength(file, project.id, purpose), 'psi')} tested`;
  return pourFacts(report, file, {
    Project: `${project.data.code}: ${project.data.name}`,
    Owner: project.data.owner,
    Mark: `${mark.name}: ${PRODUCT_NAMES[product]}, ${report.amount(length.value, 'ft')}`,
    'Release strength': strength('release', releaseStrength.value),
    'Design strength': strength('design', designStrength.value),
    Specifications: specifications.join('\n'),
    Status: PIECE_STATUS_NAMES[pieceStatusOf(file, id)],
    Shipped: shipment && report.time(shipment.measuredAt),
    'Shipping ticket': shipment?.body.data.ticket,
  });
}

export interface CertifiedPiece {
  file: PourFile;
  piece: LinePiece;
  records: PlantRecord[];
  certification: Certification;
}

/** The certificate with all its exceptions, or else why there is none. */
export function certificatePage(
  report: Report,
  { file, piece, records, certification }: CertifiedPiece,
): Content[] {
  const { isGiven, blockers, lapsed } = certification;
  const exceptions = [
    ...nonconformancesTable(
      report,
      nonconformancesOf(file).filter(({ pieces }) => pieces.length > 0),
      piece.id,
    ),
    ...gateExceptions(report, file, records),
    ...subsection(
      'Met at shipping, and no longer shown by the record',
      conditionsTable(report, lapsed),
    ),
  ];
  const remarks = section('Also on the record', [
    ...revisedAfterwards(report, file, piece),
    ...correctedInShort(records),
    ...enteredLate(report, records),
    ...flags(report, file, records),
    ...notFullyJudged(file, records),
  ]);
  if (!isGiven) {
    const why =
      'This piece has not passed its ship gate, or has been held or rejected since. These pages are its record so far.';
    return [
      ...pieceFacts(report, file, piece),
      banner('fail', 'No certificate is given for this piece', why),
      ...section('What stands in the way', conditionsTable(report, blockers)),
      ...section('Exceptions', exceptions),
      ...remarks,
      ...signaturesSection(report, file, piece),
    ];
  }

  const hasExceptions = exceptions.length > 0;
  const statement =
    `${file.plant.name} certifies that piece ${piece.name} was made, tested and inspected as this packet records, ` +
    `and that it met the conditions for shipping that it lists${hasExceptions ? ', except as listed below' : ''}.`;
  return [
    ...pieceFacts(report, file, piece),
    hasExceptions
      ? banner('incomplete', 'Certified, with exceptions', statement)
      : banner(
          'pass',
          'Certified, with no nonconformance, override or waived condition',
          statement,
        ),
    signatureLines('For the plant'),
    ...section('Exceptions', exceptions),
    ...remarks,
    ...signaturesSection(report, file, piece),
    paragraph(
      aside(
        'A limit marked “recalled” in the table of sources has not been checked against its standard: confirm against your copy.',
      ),
    ),
  ];
}
