import type { PieceListing } from '@castbook/contracts';
import { lineOf, linePlaceKind, type PourFile } from '@castbook/records';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSave } from '@/components/forms/use-save';
import { useApi } from '@/data/hooks/use-api';
import { newId } from '@/lib/new-id';
import { useAction } from '@/lib/use-action';
import { Button, ButtonLink } from '@/ui/button';
import { ListControls, SearchBox, useListState } from '@/ui/list-controls';
import { PagedTable } from '@/ui/paged-table';
import { Empty, Notice } from '@/ui/states';
import { BedDrawing } from './bed-drawing';

/** Puts pieces that are still to cast on the far end of the line. */
export function AddPieces({ file, onDone }: { file: PourFile; onDone: () => void }): ReactNode {
  const list = useListState({ status: 'to-cast', size: '10' });
  const waiting = useApi('/pieces', list.query);
  const save = useSave();
  const add = useAction((pieceId: string) => {
    const position = (lineOf(file).at(-1)?.position ?? 0) + 1;
    return save({
      id: newId(),
      kind: linePlaceKind.name,
      pourId: file.id,
      data: { pieceId, position },
    });
  });

  const addButton = ({ id, name }: PieceListing): ReactNode => (
    <Button
      icon={Plus}
      aria-label={`Add ${name}`}
      disabled={add.isPending}
      onClick={() => add.mutate(id)}
    >
      Add
    </Button>
  );

  return (
    <>
      <BedDrawing file={file} />
      <ListControls>
        <SearchBox list={list} label="Search pieces" />
        <Button variant="primary" onClick={onDone}>
          Done
        </Button>
      </ListControls>
      {add.error && <Notice tone="fail">{add.error.message}</Notice>}
      <PagedTable
        label="Pieces to cast"

        columns={[
          { title: 'Piece', cell: ({ name }) => <b>{name}</b> },
          { title: 'Project', cell: ({ project }) => project },
          { title: 'Mark', minor: true, cell: ({ mark }) => mark },
          { title: 'Add', untitled: true, cell: addButton },
        ]}
        list={list}
        query={waiting}
        empty={
          <Empty
            title="No piece is waiting to be cast"
            action={<ButtonLink href="/projects/">Go to projects</ButtonLink>}
          >
            Pieces are added under their project.
          </Empty>
        }
      />
    </>
  );
}
