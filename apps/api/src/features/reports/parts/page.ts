import { HOSTLESS_ORIGIN } from '@castbook/contracts';
import { formatDay } from '@castbook/engine';
import {
  bedsInWords,
  inWordsOf,
  mixesInWords,
  pieceIdOf,
  placedAt,
  planOf,
  type PlantRecord,
  type PourFile,
  projectsOf,
  releasedAt,
} from '@castbook/records';
import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces';
import { aside, facts, INK, lines, paragraph, section, strong, table, WIDTH } from '../pdf/blocks';
import { qrCode } from '../pdf/qr-code';
import { signatureLines } from '../pdf/signature-lines';
import { sourcesSection } from './checks';
import type { Report } from './report';

export const PAPERS = {
  letter: { width: 612, height: 792 },
  a4: { width: 595.28, height: 841.89 },
};

const QR_WIDTH = 66;
const MAX_RUNNING_NAME_LENGTH = 44;

export interface Outline {
  title: string;
  /** What it is about: "Pour 24-118". */
  subject: string;
  /** The screen that its QR code opens. */
  path: string;
  body: Content[];
  /** Who signs the paper, by hand, under its body. */
  signers: string[];
  /** Formulas, which come after every result. */
  working?: Content[];
  /** Pages that can be handed on by themselves, and so come after its own last section. */
  enclosures?: Content[];
  /** Its ledger heads are those of the chains that these lie on. */
  madeFrom: { file: PourFile; records: PlantRecord[] }[];
}

export function pourFacts(
  report: Report,
  file: PourFile,
  more: Record<string, Content | undefined> = {},
): Content[] {
  const placed = placedAt(file);
  const released = releasedAt(file);
  return facts({
    Project: projectsOf(file)
      .map(({ data }) => `${data.code}: ${data.name}`)
      .join('\n'),
    Owner: [...new Set(projectsOf(file).flatMap(({ data }) => data.owner ?? []))].join('\n'),
    Pour: planOf(file).name,
    Bed: bedsInWords(file),
    Mix: mixesInWords(file),
    Placed: placed
      ? report.time(placed)
      : `Not yet. Planned for ${formatDay(planOf(file).plannedFor)}`,
    [inWordsOf(file, 'Released')]: released ? report.time(released) : 'Not yet',
    ...more,
  });
}

function ledgerSection({ madeFrom }: Outline): Content[] {
  const rows = madeFrom.flatMap(({ file, records }) =>
    [...new Set([`pour:${file.id}`, ...records.map(({ subject }) => subject)])].flatMap(
      (subject) => {
        const head = file.records.findLast((record) => record.subject === subject);
        if (!head) return [];
        const piece = file.definitions.withId(pieceIdOf(head) ?? '');
        const chain = piece ? `Piece ${piece.name}` : `Pour ${planOf(file).name}`;
        return [[chain, String(head.sequence), aside(head.hash ?? '')]];
      },
    ),
  );
  const heads = table({ Chain: 6, 'Last record': 2.2, 'Its SHA-256': 11.8 }, rows);
  const why = aside(
    'The records are the proof, and this report is made from them. An audit bundle holds each of these hashes, and verifies every record before it.',
  );
  return section('Made from the ledger', rows.length > 0 ? [...heads, paragraph(why)] : []);
}

export function titleBlock(
  { settings }: Report,
  { title, subject, path }: Pick<Outline, 'title' | 'subject' | 'path'>,
): Content {
  const hint = settings.origin === HOSTLESS_ORIGIN ? 'Scan in Castbook' : 'Scan for the record';
  const names = lines(
    { ...strong(settings.plant.name), fontSize: 11, color: INK.muted },
    { ...strong(title), fontSize: 20, margin: [0, 4, 0, 2] },
    { text: subject, fontSize: 13 },
  );
  return {
    columnGap: 14,
    margin: [0, 0, 0, 6],
    columns: [
      { width: WIDTH - QR_WIDTH - 14, stack: [names] },
      {
        width: QR_WIDTH,
        stack: [
          qrCode(settings.origin + path, QR_WIDTH),
          { ...aside(hint), fontSize: 6.5, alignment: 'center', margin: [0, 5, 0, 0] },
        ],
      },
    ],
  };
}

function shortened(name: string): string {
  const characters = [...name.replace(/\s+/g, ' ')];
  const isLong = characters.length > MAX_RUNNING_NAME_LENGTH;
  return characters.slice(0, MAX_RUNNING_NAME_LENGTH).join('') + (isLong ? '…' : '');
}

/** Puts a body between the head and the end that every report shares. */
export function framed(report: Report, outline: Outline): TDocumentDefinitions {
  const { plant, paper, madeAt, units } = report.settings;
  const { title, subject } = outline;
  const side = (PAPERS[paper].width - WIDTH) / 2;
  const sample = plant.isSample && {
    ...strong('SYNTHETIC SAMPLE: not the record of a real product', 'fail'),
    alignment: 'center' as const,
  };
  const made = `Made by Castbook, ${report.time(madeAt)}. Times are ${plant.timeZone}. ${units === 'si' ? 'SI' : 'US'} units.`;
  return {
    info: {
      title: `${title}: ${subject}`,
      author: plant.name,
      creator: 'Castbook',
      creationDate: new Date(madeAt),
    },
    language: 'en',
    pageSize: PAPERS[paper],
    pageMargins: [side, 50, side, 48],

    defaultStyle: { fontSize: 8.5, color: INK.text },
    header: (page) => ({
      margin: [side, 20, side, 0],
      stack: [
        lines(
          sample,
          page > 1 && aside(`${shortened(plant.name)} · ${title} · ${shortened(subject)}`),
        ),
      ],
    }),
    footer: (page, pages) => ({
      margin: [side, 14, side, 0],
      columns: [
        aside(made),
        { ...aside(`Page ${page} of ${pages}`), width: 70, alignment: 'right' },
      ],
    }),
    content: [
      titleBlock(report, outline),
      ...outline.body,
      ...signatureLines(outline.signers),
      ...section('Calculations', outline.working ?? []),
      ...sourcesSection(report),
      ...ledgerSection(outline),
      ...(outline.enclosures ?? []),
    ],
  };
}
