import { OUTCOME_NAMES, PIECE_STATUS_NAMES } from '@castbook/contracts';
import type { Instant } from '@castbook/engine';
import {
  auditOf,
  conclusionOf,
  judgedFileOf,
  lineOf,
  pieceKind,
  pieceStatusOf,
  withOtherPours,
  type Conclusion,
  type LinePiece,
  type PieceAudit,
  type PourFile,
} from '@castbook/records';
import { attachmentsOf } from './check-files';
import { isWhole } from './format';
import type { Bundle } from './read-bundle';
import { contentsOf } from './read-contents';

export interface BundledPiece {
  file: PourFile;
  piece: LinePiece;
  /** In words. */
  status: string;
  audit: PieceAudit;
  conclusion: Conclusion;
  /** When the bundle was made. */
  asOf: Instant;
}

export interface BundledPieces {
  /** Those that fail first, then by name. */
  onPours: BundledPiece[];
  /** The names of those that are on no pour yet. */
  toCast: string[];
}

const WORST_FIRST = ['fail', 'incomplete', 'pass'];

function worstFirst(a: BundledPiece, b: BundledPiece): number {
  const rankOf = ({ conclusion }: BundledPiece): number => WORST_FIRST.indexOf(conclusion.verdict);
  return rankOf(a) - rankOf(b) || a.piece.name.localeCompare(b.piece.name, 'en', { numeric: true });
}

/**
 * Each piece against its required records when the bundle was made, worked out from the records and
 * not taken from the plant's reports. It means something only for a bundle that verifies.
 */
export function piecesIn(bundle: Bundle): BundledPieces {
  const records = bundle.lines.filter((record) => record !== undefined).filter(isWhole);
  const { pours, definitions } = contentsOf(records, attachmentsOf(bundle));
  const madeAt = bundle.checkpoint?.madeAt ?? records.at(-1)?.receivedAt ?? '';
  const onPours = withOtherPours(pours).flatMap((pour) =>
    lineOf(pour).map((piece): BundledPiece => {
      const file = judgedFileOf(pour, piece.id);
      const status = PIECE_STATUS_NAMES[pieceStatusOf(file, piece.id)];
      const audit = auditOf(file, piece.id, madeAt);
      return {
        file,
        piece,
        status,
        audit,
        conclusion: conclusionOf(file, piece.id, madeAt),
        asOf: madeAt,
      };
    }),
  );
  const placed = new Set(onPours.map(({ piece }) => piece.id));
  const toCast = definitions.inUse(pieceKind).filter(({ id }) => !placed.has(id));
  return { onPours: onPours.sort(worstFirst), toCast: toCast.map(({ name }) => name) };
}

/** "Complete: 40. Not certified: 1. On no pour yet: 3." Scripts read the first, so it is always there. */
export function tallyOf({ onPours, toCast }: BundledPieces): string {
  const headlines = onPours.map(({ conclusion }) => conclusion.headline);
  const counts = new Map<string, number>([[OUTCOME_NAMES.clean, 0]]);
  for (const headline of [...headlines, ...toCast.map(() => 'On no pour yet')]) {
    counts.set(headline, (counts.get(headline) ?? 0) + 1);
  }
  const said = [...counts].map(([headline, count]) => `${headline}: ${count}.`);
  return said.join(' ');
}
