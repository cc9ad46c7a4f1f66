import { type AuditedPiece, FINDING_NAMES, FINDING_TOPICS, type Step } from '@castbook/contracts';
import { Fragment, type ReactNode } from 'react';
import { OutcomeBadge } from '@/features/certificate/outcome-badge';
import { StatusBadge } from '@/features/pours/stage-badge';
import { pieceAuditHref } from '@/lib/routes';
import { Badge } from '@/ui/badge';
import { TextLink } from '@/ui/text-link';
import { StandingMark, TOPIC_TONES } from './standing';

/** Short, so that all fit across a tablet. */
const COLUMNS = Object.entries({
  stressing: 'Stressing',
  'pre-pour': 'Pre-pour',
  concrete: 'Concrete',
  curing: 'Curing',
  cylinders: 'Cylinders',
  release: 'Release',
  camber: 'Camber',
  inspection: 'Inspection',
  shipping: 'Shipping',
}) as [Step, string][];

const STEP_CELL = 'px-1 text-center max-md:hidden';

function Findings({ piece }: { piece: AuditedPiece }): ReactNode {
  const topics = FINDING_TOPICS.filter((topic) => piece.findings[topic]);
  const isCast = Object.keys(piece.steps).length > 0;
  const isWanting = Object.values(piece.steps).some((each) => each === 'failed' || each === 'gap');
  const isUnderWay = piece.outcome === 'not-certified' && !isWanting;
  return (
    <div className="flex flex-wrap items-center gap-1.5 pb-3">
      <StatusBadge status={piece.status} />
      {piece.outcome && <OutcomeBadge outcome={piece.outcome} isUnderWay={isUnderWay} />}
      {topics.map((topic) => (
        <Badge key={topic} tone={TOPIC_TONES[topic]}>
          {FINDING_NAMES[topic]}: {piece.findings[topic]}
        </Badge>
      ))}
      {topics.length === 0 && (
        <span className="text-sm text-muted">{isCast ? 'No findings' : 'Not cast yet'}</span>
      )}
    </div>
  );
}

/** Each piece against each step's required records, with its findings beneath. */
export function AuditGrid(props: { projectId: string; pieces: AuditedPiece[] }): ReactNode {
  return (
    <table aria-label="Audit of the pieces" className="w-full">
      <thead>
        <tr className="text-xs font-semibold text-muted">
          <th className="pb-2 text-left">Piece</th>
          {COLUMNS.map(([step, title]) => (
            <th key={step} className={`pb-2 ${STEP_CELL}`}>
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {props.pieces.map((piece) => (
          <Fragment key={piece.id}>
            <tr className="border-t">
              <th scope="row" className="text-left">
                <TextLink href={pieceAuditHref(props.projectId, piece.id)}>{piece.name}</TextLink>
              </th>
              {COLUMNS.map(([step, title]) => {
                const standing = piece.steps[step];
                return (
                  <td key={step} className={STEP_CELL}>
                    {standing && <StandingMark standing={standing} of={title} />}
                  </td>
                );
              })}
            </tr>
            <tr>
              <td colSpan={COLUMNS.length + 1}>
                <Findings piece={piece} />
              </td>
            </tr>
          </Fragment>
        ))}
      </tbody>
    </table>
  );
}
