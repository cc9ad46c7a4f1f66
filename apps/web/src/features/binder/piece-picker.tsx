import type { BinderDates } from '@castbook/contracts';
import { useMutation } from '@tanstack/react-query';
import { Dices } from 'lucide-react';
import { useRouter } from 'next/router';
import type { ReactNode } from 'react';
import { get } from '@/data/api/client';
import { useApi } from '@/data/hooks/use-api';
import { trailHref } from '@/lib/routes';
import { Button } from '@/ui/button';
import { Card } from '@/ui/card';
import { ListControls, SearchBox, useListState } from '@/ui/list-controls';
import { Loaded, Notice } from '@/ui/states';
import { TextLink } from '@/ui/text-link';

const MAX_MATCHES = 6;

function Matches({ search }: { search: string }): ReactNode {
  return (
    <Loaded query={useApi('/pieces', { search, size: MAX_MATCHES })}>
      {({ items, hasMore }) => (
        <div>
          <ul>
            {items.map(({ id, name, project, pour }) => (
              <li key={id} className="flex items-center justify-between gap-3 border-t">
                <TextLink href={trailHref(id)}>{name}</TextLink>
                <span className="text-right text-muted">
                  {project}, {pour ? `pour ${pour}` : 'on no pour'}
                </span>
              </li>
            ))}
          </ul>
          {items.length === 0 && <p className="text-muted">No piece has that in its number.</p>}
          {hasMore && <p className="text-muted">More pieces match. Type more of the number.</p>}
        </div>
      )}
    </Loaded>
  );
}

export function PiecePicker({ dates }: { dates: BinderDates }): ReactNode {
  const list = useListState();
  const router = useRouter();
  const search = list.query.search?.trim();
  const random = useMutation({
    mutationFn: () => get('/binder/random-piece', dates),
    onSuccess: ({ id }) => router.push(trailHref(id)),
  });
  return (
    <Card title="Follow a piece back to its materials">
      <ListControls>
        <SearchBox list={list} label="Piece number" />
        <Button icon={Dices} disabled={random.isPending} onClick={() => random.mutate()}>
          Pick one at random
        </Button>
      </ListControls>
      {random.error && <Notice tone="fail">{random.error.message}</Notice>}
      {search ? (
        <Matches search={search} />
      ) : (
        <p className="text-muted">The random piece is one that was cast on the dates above.</p>
      )}
    </Card>
  );
}
