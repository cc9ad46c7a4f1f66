import { PICKER_QUERY } from '@/data/api/client';
import { useShow } from '@/data/hooks/session';
import { useApi } from '@/data/hooks/use-api';
import { pieceHref } from '@/lib/routes';
import { Badge } from '@/ui/badge';
import { Button, ButtonLink } from '@/ui/button';
import { Card } from '@/ui/card';
import { Filter, ListControls, Pager, SearchBox, useListState } from '@/ui/list-controls';
import { Empty, Loaded } from '@/ui/states';
import { TickBox } from '@/ui/tick-box';
import type { Page, YardPiece } from '@castbook/contracts';
import { ListChecks, Lock, MapPin } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Load } from './use-load';

const MAX_NEEDS_SHOWN = 3;

function Needs({ piece: { needs } }: { piece: YardPiece }): ReactNode {
  const show = useShow();
  const more = needs.length - MAX_NEEDS_SHOWN;
  return (
    <span className="block text-sm">
      {needs.slice(0, MAX_NEEDS_SHOWN).map(({ title, detail }, index) => (
        <span key={index} className="block">
          Needs: <span className="font-semibold">{title}.</span> {detail && show.phrase(detail)}
        </span>
      ))}
      {more > 0 && `And ${more} more.`}
    </span>
  );
}

function YardRow({ piece, load }: { piece: YardPiece; load: Load }): ReactNode {
  const { id, name, project, pour, yardLocation, isReady } = piece;
  const isTicked = load.has(id);
  return (
    <li className="flex items-center gap-3 py-1.5">
      <TickBox
        label={name}
        isTicked={isTicked}
        // One that was ticked before it was held must still come off.
        disabled={!isReady && !isTicked}
        onChange={() => (isTicked ? load.remove(id) : load.add([piece]))}
      >
        <span className="min-w-0 flex-1">
          <span className="flex flex-wrap items-center gap-x-3 gap-y-1">
            <span className="text-lg font-bold">{name}</span>
            {yardLocation && <Badge icon={MapPin}>{yardLocation}</Badge>}
            {!isReady && (
              <Badge tone="incomplete" icon={Lock}>
                Not ready
              </Badge>
            )}
            <span className="text-sm text-muted">
              {project} · Pour {pour}
            </span>
          </span>
          {!isReady && <Needs piece={piece} />}
        </span>
      </TickBox>
      {!isReady && (
        <ButtonLink href={pieceHref(id, 'shipping')} variant="quiet" aria-label={`Open ${name}`}>
          Open
        </ButtonLink>
      )}
    </li>
  );
}

function YardRows({ page, load }: { page: Page<YardPiece>; load: Load }): ReactNode {
  if (page.items.length === 0) {
    return (
      <Empty title="No pieces here">
        A piece is listed from the time it leaves its bed until it ships.
      </Empty>
    );
  }
  const readyFirst = page.items.toSorted((a, b) => Number(b.isReady) - Number(a.isReady));
  return (
    <ul aria-label="Pieces in the yard" className="divide-y">
      {readyFirst.map((piece) => (
        <YardRow key={piece.id} piece={piece} load={load} />
      ))}
    </ul>
  );
}

export function YardList({ load }: { load: Load }): ReactNode {
  const list = useListState();
  const query = useApi('/yard/pieces', list.query);
  const projects = useApi('/projects', PICKER_QUERY).data as
    Page<{ id: string; name: string }> | undefined;
  const ready = query.data?.items.filter(({ isReady }) => isReady) ?? [];
  return (
    <Card>
      <ListControls>
        <SearchBox list={list} label="Search by piece or yard location" />
        <Filter
          list={list}
          name="projectId"
          label="Project"
          all="Every project"
          options={Object.fromEntries(projects?.items.map(({ id, name }) => [id, name]) ?? [])}
        />
        {ready.length > 1 && (
          <Button
            icon={ListChecks}
            disabled={query.isPlaceholderData}
            onClick={() => load.add(ready)}
          >
            Select all {ready.length} ready
          </Button>
        )}
      </ListControls>
      <Loaded query={query}>
        {(page) => (
          <>
            <YardRows page={page} load={load} />
            <Pager list={list} page={page} />
          </>
        )}
      </Loaded>
    </Card>
  );
}
