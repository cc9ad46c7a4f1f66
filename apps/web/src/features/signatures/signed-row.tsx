import { type Role, ROLE_NAMES, type StampData } from '@castbook/contracts';
import { type PlantRecord, type PourFile, titleOf } from '@castbook/records';
import { History } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShow } from '@/data/hooks/session';
import { Badge } from '@/ui/badge';

export function SignedHash({ hash }: { hash: string }): ReactNode {
  return <p className="font-mono text-xs break-all text-muted">SHA-256 {hash}</p>;
}

interface RowProps {
  record: PlantRecord<StampData>;
  title: string;
}

export function SignedRow(props: RowProps & { badge: ReactNode; children?: ReactNode }): ReactNode {
  const { record, title, badge, children } = props;
  const { author, receivedAt, body } = record;
  const show = useShow();
  return (
    <li className="flex items-start gap-3 py-2">
      <div className="min-w-0 flex-1">
        <p className="font-semibold">{title}</p>
        <p className="text-sm text-muted">
          {author.name} ({ROLE_NAMES[author.role as Role]}) · {show.instant(receivedAt)}
        </p>
        {body.data.note && <p className="whitespace-pre-line">{body.data.note}</p>}
        {children && <p className="text-sm font-medium">{children}</p>}
        <SignedHash hash={body.data.hash} />
      </div>
      {badge}
    </li>
  );
}

export function SupersededRow(props: RowProps & { file: PourFile; by: PlantRecord }): ReactNode {
  const { file, by, ...row } = props;
  const show = useShow();
  const badge = (
    <Badge tone="incomplete" icon={History}>
      Superseded
    </Badge>
  );
  return (
    <SignedRow {...row} badge={badge}>
      “{titleOf(by, file)}” was {by.body.corrects?.withdrawn ? 'withdrawn' : 'corrected'} by{' '}
      {by.author.name}, {show.instant(by.receivedAt)}.
    </SignedRow>
  );
}
