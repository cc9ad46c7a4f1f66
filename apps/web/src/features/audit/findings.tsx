import { FINDING_NAMES, FINDING_TOPICS } from '@castbook/contracts';
import { type AuditFinding, originalIdOf, type PourFile } from '@castbook/records';
import type { ReactNode } from 'react';
import { useShow } from '@/data/hooks/session';
import { History } from '@/features/history/history';
import { stepHref } from '@/lib/routes';
import { Badge } from '@/ui/badge';
import { ButtonLink } from '@/ui/button';
import { Card } from '@/ui/card';
import { DialogButton } from '@/ui/dialog';
import { Folded } from '@/ui/folded';
import { TOPIC_TONES } from './standing';

/** More findings of a topic than this are folded away, unless they are gaps or failures. */
const MAX_UNFOLDED = 4;

interface FindingsProps {
  file: PourFile;
  pieceId: string;
  findings: AuditFinding[];
}

function FindingRow(props: Omit<FindingsProps, 'findings'> & { finding: AuditFinding }): ReactNode {
  const { file, pieceId, finding } = props;
  const { title, detail, step } = finding;
  const show = useShow();
  const entryIds = new Set(finding.records.map(originalIdOf));
  const versions = file.records.filter((record) => entryIds.has(originalIdOf(record)));
  return (
    <li className="flex flex-wrap items-center gap-x-2 py-1.5">
      <div className="min-w-0 flex-1 basis-56">
        <p className="font-semibold">{title}</p>
        {detail && <p className="text-sm text-muted">{show.phrase(detail)}</p>}
      </div>
      {entryIds.size > 0 && (
        <DialogButton
          variant="quiet"
          wide
          label={entryIds.size === 1 ? 'History' : `${entryIds.size} entries`}
          title={title}
        >
          {() => <History file={file} records={versions} startsOpen={entryIds.size === 1} />}
        </DialogButton>
      )}
      {step && (
        <ButtonLink variant="quiet" href={stepHref(file.id, { ...finding, step, pieceId })}>
          Open
        </ButtonLink>
      )}
    </li>
  );
}

export function Findings({ findings, ...piece }: FindingsProps): ReactNode {
  return (
    <Card title="Findings">
      {findings.length === 0 && <p className="text-muted">Nothing stands out in this record.</p>}
      {FINDING_TOPICS.map((topic) => {
        const ofTopic = findings.filter((finding) => finding.topic === topic);
        if (ofTopic.length === 0) return null;
        const rows = (
          <ul aria-label={FINDING_NAMES[topic]} className="divide-y">
            {ofTopic.map((finding, index) => (
              <FindingRow key={index} {...piece} finding={finding} />
            ))}
          </ul>
        );
        const isFolded = TOPIC_TONES[topic] !== 'fail' && ofTopic.length > MAX_UNFOLDED;
        return (
          <div key={topic}>
            <h3>
              <Badge tone={TOPIC_TONES[topic]}>{FINDING_NAMES[topic]}</Badge>
            </h3>
            {isFolded ? <Folded title={`Show all ${ofTopic.length}`}>{rows}</Folded> : rows}
          </div>
        );
      })}
    </Card>
  );
}
