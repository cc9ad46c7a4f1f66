import {
  FINDING_NAMES,
  FINDING_TOPICS,
  REQUIREMENT_STANDING_NAMES,
  type ConclusionReply,
} from '@castbook/contracts';
import { formatPhrase } from '@castbook/engine';
import {
  conclusionInWords,
  historiesOf,
  isInterim,
  planOf,
  recordsOfPiece,
} from '@castbook/records';
import { piecesIn, tallyOf, type BundledPiece } from '../audited-pieces';
import type { Bundle } from '../read-bundle';
import { element, fold, table, verdictMark } from './element';
import { entryRow } from './entries';
import { attachmentView, fileLink } from './files';

/** It is said of the specification more than of any one piece, so it is folded away. */
const ROUTINE = 'unconfirmed';

function findingsOf({ file, audit }: BundledPiece, isRoutine: boolean): HTMLElement | false {
  const rows = audit.findings
    .filter(({ topic }) => (topic === ROUTINE) === isRoutine)
    .map(({ topic, title, detail = [] }) => {
      return [FINDING_NAMES[topic], title, formatPhrase(detail, file.plant)];
    });
  return table(['Finding', 'Of', 'Detail'], rows);
}

function requirementsOf({ file, audit }: BundledPiece): HTMLElement | false {
  const rows = audit.requirements.map(({ title, detail = [], standing }) => {
    return [title, REQUIREMENT_STANDING_NAMES[standing], formatPhrase(detail, file.plant)];
  });
  return table(['Record', 'Standing', 'Detail'], rows);
}

function historyOf(bundle: Bundle, { file, piece }: BundledPiece): HTMLElement[] {
  return historiesOf(recordsOfPiece(file, piece.id))
    .filter(({ latest }) => !isInterim(file, latest))
    .map((entry) => entryRow(entry, file, (hash) => attachmentView(bundle, hash)));
}

function packetLink(bundle: Bundle, pieceId: string): HTMLElement | undefined {
  const ending = `-${pieceId.slice(-6)}.pdf`;
  const path = [...bundle.files.keys()].find((each) => each.endsWith(ending));
  return path === undefined ? undefined : fileLink(bundle, path, 'Save its packet (PDF)');
}

function nameOf({ file, piece, status }: BundledPiece): HTMLElement[] {
  const about = `Mark ${piece.mark.name} · Pour ${planOf(file).name} · ${status}`;
  return [element('b', piece.name), element('span.muted', about)];
}

function conclusionView({
  figures,
  obstacles,
  exceptions,
  notes,
}: ConclusionReply): (HTMLElement | false)[] {
  const lists = {
    'What stands in the way': obstacles,
    Exceptions: exceptions,
    Results: figures,
    Notes: notes,
  };
  return Object.entries(lists).map(([heading, remarks]) =>
    table(
      [heading, 'Detail'],
      remarks.map(({ title, detail }) => [title, detail]),
    ),
  );
}

function auditedRow(bundle: Bundle, audited: BundledPiece): HTMLElement {
  const { file, piece, audit, conclusion, asOf } = audited;
  const counts = FINDING_TOPICS.filter((topic) => topic !== ROUTINE).flatMap((topic) => {
    const { length } = audit.findings.filter((finding) => finding.topic === topic);
    return length > 0 ? element('span.count', `${FINDING_NAMES[topic]}: ${length}`) : [];
  });
  const routine = findingsOf(audited, true);
  return fold(
    [...nameOf(audited), verdictMark(conclusion.verdict, conclusion.headline), ...counts],
    () => [
      ...conclusionView(conclusionInWords(file, piece.id, asOf, file.plant)),
      findingsOf(audited, false),
      packetLink(bundle, piece.id),
      fold([element('b', 'Required records')], () => [requirementsOf(audited)]),
      routine && fold([element('b', FINDING_NAMES[ROUTINE])], () => [routine]),
      element('h3', 'History'),
      ...historyOf(bundle, audited),
    ],
  );
}

/** Every piece, from the same records that were checked. Only sound records are concluded from. */
export function piecesView(bundle: Bundle, isSound: boolean): HTMLElement {
  const pieces = piecesIn(bundle);
  const rows = pieces.onPours.map((each) =>
    isSound ? auditedRow(bundle, each) : fold(nameOf(each), () => historyOf(bundle, each)),
  );
  return element(
    'div',
    element('h2', 'Pieces'),
    isSound
      ? element('p', element('b', tallyOf(pieces)))
      : element('p.fail', 'This bundle did not verify. Do not rely on what follows.'),
    rows,
    pieces.toCast.length > 0 && element('p.muted', `On no pour yet: ${pieces.toCast.join(', ')}`),
  );
}
