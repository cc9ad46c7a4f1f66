import { PIECE_STATUS_NAMES } from '@castbook/contracts';
import { PRODUCT_NAMES } from '@castbook/engine';
import {
  type Conclusion,
  conclusionOf,
  type JudgedCondition,
  type KeyFigure,
  keyFiguresOf,
  type LinePiece,
  notesOf,
  pieceStatusOf,
  type PourFile,
  type Remark,
  shipmentKind,
  specificationsOf,
} from '@castbook/records';
import type { Content } from 'pdfmake/interfaces';
import { pourFacts } from '../parts/page';
import type { Report } from '../parts/report';
import { shopDrawingFact } from '../parts/shop-drawing';
import { signaturesSection } from '../parts/signatures';
import {
  aside,
  banner,
  lines,
  paragraph,
  strong,
  subsection,
  table,
  verdictWord,
} from '../pdf/blocks';
import { signatureLines } from '../pdf/signature-lines';

function standingOf({ override, isAccepted, isMet, verdict }: JudgedCondition): Content {
  if (override) return strong('Not met. Waived by override', 'incomplete');
  if (isAccepted && isMet) return strong('Not met. Accepted by disposition', 'incomplete');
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
  const { product, length } = mark.data;
  const shipment = file.current(shipmentKind).find(({ body }) => body.data.pieceId === id);
  const known = specificationsOf(file.definitions);
  const specifications = [project.data.base, ...project.data.agencies].flatMap(
    (wanted) => known.find((each) => each.id === wanted)?.name ?? [],
  );
  return pourFacts(report, file, {
    Project: `${project.data.code}: ${project.data.name}`,
    Owner: project.data.owner,
    Mark: `${mark.name}: ${PRODUCT_NAMES[product]}, ${report.amount(length.value, 'ft')}`,
    'Shop drawing': shopDrawingFact(file, mark.id),
    Specifications: specifications.join('\n'),
    Status: PIECE_STATUS_NAMES[pieceStatusOf(file, id)],
    Shipped: shipment && report.time(shipment.measuredAt),
    'Shipping ticket': shipment?.body.data.ticket,
  });
}

function conclusionBanner(
  file: PourFile,
  piece: LinePiece,
  conclusion: Conclusion,
  isAlone: boolean,
): Content {
  const { outcome, hasLapsed, exceptions } = conclusion;
  if (outcome === 'not-certified') {
    const why = hasLapsed
      ? 'It has shipped, and its record does not show that it meets its requirements. Any earlier certificate is withdrawn.'
      : 'It has not met all of its requirements. These pages are its record so far.';
    return banner('fail', 'Not certified. No certificate is given for this piece', why);
  }
  const statement = `${file.plant.name} certifies that piece ${piece.name} was made, tested and inspected as ${isAlone ? 'its' : 'this'} packet records, and that it meets the requirements that it lists`;
  if (outcome === 'clean') {
    return banner(
      'pass',
      'Certified, with no nonconformance, override or waived condition',
      `${statement}.`,
    );
  }
  const listed =
    exceptions.length === 1 ? 'the one exception' : `the ${exceptions.length} exceptions`;
  return banner(
    'incomplete',
    'Certified, with exceptions',
    `${statement}, but for ${listed} below.`,
  );
}

function resultsTable(report: Report, figures: KeyFigure[]): Content[] {
  const rows = figures.map(({ title, required, results }) => {
    const found = results.map(({ value, about, verdict }): Content => {
      const standing = verdict === 'pass' ? [] : [' ', verdictWord(verdict)];
      return { text: [strong(report.phrase(value)), ` ${report.phrase(about)}.`, ...standing] };
    });
    return [
      title,
      required ? report.phrase(required) : '',
      found.length > 0 ? lines(...found) : aside('None'),
    ];
  });
  return table({ Result: 3.6, Required: 2.6, Found: 13.8 }, rows);
}

function remarkLines(report: Report, remarks: Remark[], fontSize?: number): Content[] {
  return remarks.map(({ title, detail }) => ({
    text: [strong(`${title}. `), report.phrase(detail)],
    fontSize,
    margin: [0, 0, 0, 2],
  }));
}

export function certificateTitle(report: Report, file: PourFile, piece: LinePiece): string {
  const { outcome } = conclusionOf(file, piece.id, report.settings.madeAt);
  return outcome === 'not-certified' ? 'Piece record, not certified' : 'Certificate of compliance';
}

/** All that an inspector needs in order to accept or refuse a piece. The other pages are the evidence. */
export function certificatePage(
  report: Report,
  file: PourFile,
  piece: LinePiece,
  { isAlone = false } = {},
): Content[] {
  const { madeAt } = report.settings;
  const conclusion = conclusionOf(file, piece.id, madeAt);
  const { outcome, obstacles, exceptions } = conclusion;
  const signing = [
    ...signatureLines(['Certified for the plant']),
    paragraph(
      aside(
        isAlone
          ? 'The piece’s packet lists its requirements, their sources and all of its records. Scan the code above to open the piece.'
          : 'The table of sources shows which limits are not yet checked against the manual. Confirm those against your copy.',
      ),
    ),
  ];
  return [
    conclusionBanner(file, piece, conclusion, isAlone),
    ...pieceFacts(report, file, piece),
    ...subsection('What stands in the way', conditionsTable(report, obstacles)),
    ...subsection('Exceptions', remarkLines(report, exceptions)),
    ...subsection('Results', resultsTable(report, keyFiguresOf(file, piece.id))),
    ...subsection('Notes', remarkLines(report, notesOf(file, piece.id, madeAt), 7.5)),
    ...signaturesSection(report, file, piece, conclusion.hasLapsed),
    ...(outcome === 'not-certified' ? [] : signing),
  ];
}
