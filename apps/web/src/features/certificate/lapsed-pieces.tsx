import type { ReactNode } from 'react';
import { useApi } from '@/data/hooks/use-api';
import { pieceHref } from '@/lib/routes';
import { Card } from '@/ui/card';
import { Pager, useListState } from '@/ui/list-controls';
import { TextLink } from '@/ui/text-link';

/** Shown only while there are any. */
export function LapsedPieces(): ReactNode {
  const list = useListState();
  const page = useApi('/lapsed-pieces', list.query).data;
  if (!page || page.items.length === 0) return null;
  return (
    <Card title="Shipped, and not certified">
      <p className="-mt-2 text-muted">
        These pieces have left the plant, and something about them is unanswered or missing. Open
        each one to see what it needs.
      </p>
      <ul className="divide-y">
        {page.items.map(({ id, name, project, reasons }) => (
          <li key={id} className="pb-2">
            <TextLink href={pieceHref(id)}>{name}</TextLink>
            <p className="text-sm text-muted">
              {project}. {reasons}
            </p>
          </li>
        ))}
      </ul>
      <Pager list={list} page={page} />
    </Card>
  );
}
