import {
  asksBuyAmerica,
  buyAmericaStatementOf,
  materialLotKind,
  materialsOfPiece,
  type PourFile,
  strandPackKind,
} from '@castbook/records';
import type { Content } from 'pdfmake/interfaces';
import { aside, banner, lines, NONE, paragraph, strong, table } from '../pdf/blocks';
import type { Report } from './report';

const HASH_SHOWN = 12;
const NAMED_ELSEWHERE = [strandPackKind.name, materialLotKind.name];

function certificateCell(hash?: string): Content {
  return hash ? lines('On file', aside(hash.slice(0, HASH_SHOWN))) : 'None on file';
}

/** Nothing, while there are only packs and batch lots, which their own entries name. */
export function materialsPart(file: PourFile, pieceId: string): Content[] {
  const materials = materialsOfPiece(file, pieceId);
  if (materials.every(({ kind }) => NAMED_ELSEWHERE.includes(kind))) return [];
  const rows = materials.map(({ title, name, about, certificate }) => [
    title,
    name,
    about || NONE,
    certificateCell(certificate),
  ]);
  return table({ What: 2.6, Which: 6.6, Details: 8, Certificate: 2.8 }, rows);
}

/** Nothing, for a project that does not ask for it. */
export function buyAmericaPart(report: Report, file: PourFile, pieceId: string): Content[] {
  if (!asksBuyAmerica(file, pieceId)) return [];
  const { verdict, headline, steel, findings, disclosures } = buyAmericaStatementOf(file, pieceId);
  const missing = strong('Not recorded', 'incomplete');
  const rows = steel.map(({ kind, name, data }) => [
    kind === strandPackKind.name ? `Strand pack ${name}` : name,
    data.heat ?? missing,
    data.meltedIn ?? missing,
    data.manufacturedIn ?? missing,
    certificateCell(data.certificate),
  ]);
  const columns = { Steel: 7, Heat: 3, 'Melted in': 3.5, 'Manufactured in': 3.5 };
  return [
    banner(verdict, headline),
    ...table({ ...columns, 'Mill certificate': 3 }, rows),
    ...findings.map(({ text, verdict: tone }) => paragraph(strong(text, tone))),
    ...disclosures.map(({ title, detail }) =>
      paragraph([strong(`${title}. `), report.phrase(detail)]),
    ),
    paragraph(
      aside(
        'This statement gives what the plant recorded, and covers no steel that is not listed. It applies no waiver, and does not decide whether a contract or a regulation is met.',
      ),
    ),
  ];
}
