import { useShow } from '@/data/hooks/session';
import { AttachedChecks } from '@/features/as-built/attached-checks';
import { Photos } from '@/features/photos/photos';
import { StatusBadge } from '@/features/pours/stage-badge';
import { pieceHref } from '@/lib/routes';
import { Card } from '@/ui/card';
import { TextLink } from '@/ui/text-link';
import { DECISION_NAMES } from '@castbook/contracts';
import {
  type AffectedPiece,
  pieceStatusOf,
  type PourFile,
  recastIdOf,
  termsOfConcurrence,
} from '@castbook/records';
import type { ReactNode } from 'react';
import { NeedBadge } from './badges';
import type { CaseProps } from './case';
import { DecideButtons } from './decide';
import { LaterSteps } from './later-steps';

function stepsTaken(file: PourFile, affected: AffectedPiece) {
  const { disposition, concurrence, objection, repair, reinspection } = affected;
  const procedure = file.definitions.withId(repair?.body.data.procedureId ?? '')?.name;
  const isPassed = reinspection?.body.data.result === 'pass';
  return [
    disposition && {
      record: disposition,
      what: DECISION_NAMES[disposition.body.data.decision],
      words: disposition.body.data.reason,
    },
    concurrence && {
      record: concurrence,
      what: 'Owner concurred',
      words: termsOfConcurrence(affected),
    },
    objection && { record: objection, what: 'Owner objected', words: objection.body.data.reason },
    repair && {
      record: repair,
      what: procedure ? `Done by “${procedure}”` : 'Done',
      words: repair.body.data.work,
    },
    reinspection && {
      record: reinspection,
      what: isPassed ? 'Passed re-inspection' : 'Failed re-inspection',
      words: reinspection.body.data.findings,
    },
  ].flatMap((step) => step ?? []);
}

function PieceRow({ file, affected }: { file: PourFile; affected: AffectedPiece }): ReactNode {
  const show = useShow();
  const { piece, need, decision, disposition, repair } = affected;
  const checks = disposition?.body.data.checkIds?.flatMap((id) => file.record(id) ?? []) ?? [];
  const isRecast = decision === 'reject' && !disposition?.body.data.noRecast;
  return (
    <li className="flex flex-col gap-2 py-2">
      <div className="flex flex-wrap items-center gap-x-3">
        <TextLink href={pieceHref(piece.id)}>{piece.name}</TextLink>
        <span className="flex-1 text-sm text-muted">{piece.project.name}</span>
        {isRecast && <TextLink href={pieceHref(recastIdOf(piece.id))}>Its recast</TextLink>}
        {need ? <NeedBadge need={need} /> : <StatusBadge status={pieceStatusOf(file, piece.id)} />}
      </div>
      {stepsTaken(file, affected).map(({ record, what, words }) => (
        <p key={record.id} className="border-l-4 pl-3 whitespace-pre-line">
          <strong>{what}.</strong> {words}
          <span className="block text-sm text-muted">
            {record.author.name} · {show.instant(record.measuredAt)}
          </span>
        </p>
      ))}
      {repair && <Photos file={file} record={repair} />}
      <AttachedChecks file={file} checks={checks} />
    </li>
  );
}

export function PiecesCard({ seenIds, ...props }: CaseProps & { seenIds: string[] }): ReactNode {
  const { file, nonconformance } = props;
  const actions = (
    <>
      <LaterSteps {...props} />
      <DecideButtons {...props} seenIds={seenIds} />
    </>
  );
  return (
    <Card title="Pieces" actions={actions}>
      {nonconformance.pieces.length === 0 && (
        <p className="text-muted">None of its pieces is on the pour any more.</p>
      )}
      <ul className="divide-y empty:hidden">
        {nonconformance.pieces.map((affected) => (
          <PieceRow key={affected.piece.id} file={file} affected={affected} />
        ))}
      </ul>
    </Card>
  );
}
