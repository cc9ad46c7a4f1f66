import { apiUrl } from '@/data/api/client';
import { useMay } from '@/data/hooks/session';
import { useApi } from '@/data/hooks/use-api';
import { useSearchParams } from '@/lib/address';
import { useIdInAddress } from '@/lib/use-id';
import { Card } from '@/ui/card';
import { FileLink } from '@/components/file-link';
import {
  Filter,
  ListControls,
  type ListState,
  Pager,
  SearchBox,
  useListState,
} from '@/ui/list-controls';
import { Empty, Loaded } from '@/ui/states';
import {
  FINDING_NAMES,
  FINDING_TOPICS,
  type FindingCounts,
  PIECE_STATUS_NAMES,
} from '@castbook/contracts';
import clsx from 'clsx';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { AuditGrid } from './audit-grid';
import { PieceAudit } from './piece-audit';
import { StandingKey } from './standing';

function Totals({ list, piecesWith }: { list: ListState; piecesWith: FindingCounts }): ReactNode {
  return (
    <div className="grid grid-cols-2 gap-2 sm:grid-cols-4 xl:grid-cols-7">
      {FINDING_TOPICS.map((topic) => {
        const isChosen = list.query.finding === topic;
        const count = piecesWith[topic] ?? 0;
        const isGrave = count > 0 && (topic === 'gap' || topic === 'failure');
        return (
          <button
            key={topic}
            type="button"
            aria-pressed={isChosen}
            onClick={() => list.set('finding', isChosen ? '' : topic)}
            className={clsx(
              'flex flex-col rounded-lg border px-3 py-2 text-left',
              isChosen ? 'border-accent bg-accent-wash' : 'hover:bg-sunken',
            )}
          >
            <span className={clsx('text-2xl font-bold figure', isGrave && 'text-fail')}>
              {count}
            </span>{' '}
            <span className="text-sm font-medium">{FINDING_NAMES[topic]}</span>
          </button>
        );
      })}
    </div>
  );
}

function AuditList({ projectId, list }: { projectId: string; list: ListState }): ReactNode {
  const bundle = useMay('audit') && (
    <FileLink href={apiUrl(`/projects/${projectId}/bundle`)} icon={Download}>
      Download bundle
    </FileLink>
  );
  return (
    <Loaded query={useApi(`/projects/${projectId}/audit`, list.query)}>
      {(audit) => (
        <>
          <Card title="Pieces with findings" actions={bundle}>
            <Totals list={list} piecesWith={audit.piecesWith} />
          </Card>
          <Card>
            <ListControls>
              <SearchBox list={list} label="Search pieces" />
              <Filter
                list={list}
                name="status"
                label="Status"
                all="Every status"
                options={PIECE_STATUS_NAMES}
              />
            </ListControls>
            {audit.items.length === 0 ? (
              <Empty title="No pieces here" />
            ) : (
              <>
                <AuditGrid projectId={projectId} pieces={audit.items} />
                <StandingKey />
              </>
            )}
            <Pager list={list} page={audit} />
          </Card>
        </>
      )}
    </Loaded>
  );
}

/** The list, or the piece in the address. The list keeps its filter while a piece is looked at. */
export function ProjectAuditView({ projectId }: { projectId: string }): ReactNode {
  const list = useListState();
  const pieceId = useIdInAddress('piece');
  if (!useSearchParams().has('piece')) return <AuditList projectId={projectId} list={list} />;
  return <PieceAudit key={pieceId} projectId={projectId} pieceId={pieceId} />;
}
