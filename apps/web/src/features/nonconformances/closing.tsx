import { CAUSE_NAMES } from '@castbook/contracts';
import { formatDay } from '@castbook/engine';
import {
  actionDoneKind,
  closureKind,
  type CorrectiveAction,
  correctiveActionsOf,
  type PourFile,
  type Share,
} from '@castbook/records';
import { Check, ClipboardCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { EntryButton } from '@/components/forms/entry-form';
import { useMay, useShow } from '@/data/hooks/session';
import { Badge } from '@/ui/badge';
import { Card } from '@/ui/card';
import { DialogButton } from '@/ui/dialog';
import type { CaseProps } from './case';
import { ClosingForm } from './closing-form';

function ShareClosing({ file, nonconformance, share }: CaseProps & { share: Share }): ReactNode {
  const show = useShow();
  const mayClose = useMay(closureKind.permission);
  const { name, shares } = nonconformance;
  const project = shares.length > 1 ? share.pieces[0]?.piece.project.name : undefined;
  if (share.closure) {
    const { body, author, measuredAt } = share.closure;
    return (
      <p className="whitespace-pre-line">
        <strong>{CAUSE_NAMES[body.data.cause]}.</strong> {body.data.explanation}
        <span className="block text-sm text-muted">
          Closed {project && `for ${project}`} by {author.name} · {show.instant(measuredAt)}
        </span>
      </p>
    );
  }
  const label = project ? `Close for ${project}` : `Close ${name}`;
  return (
    <div className="flex flex-wrap items-center justify-between gap-3">
      <p className="flex-1 basis-64">
        No piece {project && `of ${project}`} is held by it now. An engineer closes it with its
        cause.
      </p>
      {mayClose && (
        <DialogButton label={label} variant="primary" icon={ClipboardCheck}>
          {(close) => <ClosingForm {...{ file, nonconformance, share }} onSaved={close} />}
        </DialogButton>
      )}
    </div>
  );
}

function Action({ file, action }: { file: PourFile; action: CorrectiveAction }): ReactNode {
  const { nonconformanceId, closure, owner, dueOn, done } = action;
  const preset = { nonconformanceId, closureId: closure.id };
  return (
    <div className="flex flex-wrap items-center justify-between gap-3 border-t pt-3">
      <p className="flex-1 basis-64">
        <strong>Corrective action.</strong> {action.action}
        <span className="block text-sm text-muted">
          {owner} · due {formatDay(dueOn)}
        </span>
      </p>
      {done ? (
        <Badge tone="pass" icon={Check}>
          Done
        </Badge>
      ) : (
        <EntryButton
          {...{ file, preset }}
          kind={actionDoneKind}
          icon={Check}
          label="Record as done"
        />
      )}
    </div>
  );
}

export function Closing(props: CaseProps): ReactNode {
  const { file, nonconformance } = props;
  const settled = nonconformance.shares.filter(({ pieces }) =>
    pieces.every((each) => each.isSettled),
  );
  const actions = correctiveActionsOf(file).filter(
    (each) => each.nonconformanceId === nonconformance.id,
  );
  if (settled.length === 0 && actions.length === 0) return null;
  return (
    <Card title="Cause and corrective action">
      {settled.map((share) => (
        <ShareClosing key={share.projectId} {...props} share={share} />
      ))}
      {actions.map((action) => (
        <Action key={action.closure.id} file={file} action={action} />
      ))}
    </Card>
  );
}
