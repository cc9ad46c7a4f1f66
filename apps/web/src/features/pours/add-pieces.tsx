import { SaveBar } from '@/components/forms/save-bar';
import { useSave } from '@/components/forms/use-save';
import { useShow } from '@/data/hooks/session';
import { type PieceToCast, usePiecesToCast } from '@/data/hooks/use-pieces-to-cast';
import { newId } from '@/lib/new-id';
import { useAction } from '@/lib/use-action';
import { Button, ButtonLink } from '@/ui/button';
import { Filter, ListControls, SearchBox, useListState } from '@/ui/list-controls';
import { Empty, Loaded, Notice } from '@/ui/states';
import { type Doubt } from '@castbook/contracts';
import {
  bedIdsOf,
  isOnLine,
  lineOf,
  linePlaceKind,
  planOf,
  type PourFile,
} from '@castbook/records';
import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { BedDrawing } from './bed-drawing';
import { PieceTicks } from './piece-ticks';

/** The names of the pour's beds by id, its own first. */
function bedsOf(file: PourFile): [id: string, name: string][] {
  return bedIdsOf(planOf(file)).map((id) => [id, file.definitions.withId(id)?.name ?? '']);
}

function matches({ piece, mark, project }: PieceToCast, search: string): boolean {
  const wanted = search.trim().toLowerCase();
  return [piece, mark, project].some(({ name }) => name.toLowerCase().includes(wanted));
}

function NothingToCast({ isSearched }: { isSearched: boolean }): ReactNode {
  if (isSearched) return <Empty title="No piece to cast matches this search" />;
  return (
    <Empty
      title="No piece is waiting to be cast"
      action={<ButtonLink href="/projects/">Go to projects</ButtonLink>}
    >
      Pieces are added under their project.
    </Empty>
  );
}

/** Puts pieces that are still to cast on the far end of the line, in the order of their ticks. */
export function AddPieces({ file, onDone }: { file: PourFile; onDone: () => void }): ReactNode {
  const show = useShow();
  const save = useSave();
  const list = useListState();
  const { search = '', bedId } = list.query;
  const [ticks, setTicks] = useState<PieceToCast[]>([]);
  const [ownBed, ...otherBeds] = bedsOf(file);

  const add = useAction(async (pieces: PieceToCast[]) => {
    let position = lineOf(file).at(-1)?.position ?? 0;
    const answered: Doubt[] = [];
    for (const { piece } of pieces) {
      const data = { pieceId: piece.id, position: ++position, ...(bedId && { bedId }) };
      const entry = { id: newId(), kind: linePlaceKind.name, pourId: file.id, data };
      const receipt = await save(entry, answered);
      if (!receipt) return;
      answered.push(...(receipt.record.body.confirmedDoubts ?? []));
    }
    // With several tables, the next one's pieces follow.
    if (otherBeds.length === 0) onDone();
  });

  const all = usePiecesToCast({ isPaused: add.isPending });
  const serverSearch = all.data?.hasMore ? search : '';
  const found = usePiecesToCast({ search: serverSearch, isPaused: add.isPending });
  const isFree = ({ piece }: PieceToCast): boolean => !isOnLine(file, piece.id);
  const ticked = ticks.filter(isFree);
  const length = ticked.reduce((sum, { mark }) => sum + mark.data.length.value, 0);

  const choices = (pieces: PieceToCast[]): ReactNode => {
    const shown = pieces.filter((each) => isFree(each) && matches(each, search));
    if (shown.length === 0) return <NothingToCast isSearched={search !== ''} />;
    const withId = (id: string): PieceToCast[] => {
      const known = [...ticked, ...shown].find(({ piece }) => piece.id === id);
      return known ? [known] : [];
    };
    return [...new Set(shown.map(({ project }) => project.name))].sort().map((name) => {
      const ofProject = shown.filter(({ project }) => project.name === name);
      const tickedIds = ticked.map(({ piece }) => piece.id);
      const unticked = ofProject.filter(({ piece }) => !tickedIds.includes(piece.id));
      return (
        <PieceTicks
          key={name}
          project={name}
          pieces={ofProject}
          ticked={tickedIds}
          onTicked={(ids) => setTicks(ids.flatMap(withId))}
          onAddAll={() => add.mutate([...ticked, ...unticked])}
        />
      );
    });
  };

  return (
    <fieldset disabled={add.isPending} className="flex min-w-0 flex-col gap-4">
      <BedDrawing file={file} />
      <ListControls>
        <SearchBox list={list} label="Search pieces" />
        {ownBed && otherBeds.length > 0 && (
          <Filter
            list={list}
            name="bedId"
            label="Cast on"
            all={ownBed[1]}
            options={Object.fromEntries(otherBeds)}
          />
        )}
      </ListControls>
      <Loaded query={found}>{({ pieces }) => choices(pieces)}</Loaded>
      {found.data?.hasMore && <p className="text-muted">Search by piece to find the rest.</p>}
      <SaveBar notice={add.error && <Notice tone="fail">{add.error.message}</Notice>}>
        <p role="status" className="mr-auto text-muted">
          {add.isPending && 'Adding…'}
          {!add.isPending && ticked.length > 0 && `${show.amount(length, 'ft')} in all`}
        </p>
        {ticked.length === 0 && <Button onClick={onDone}>Done</Button>}
        <Button
          variant="primary"
          icon={Plus}
          disabled={ticked.length === 0}
          onClick={() => add.mutate(ticked)}
        >
          Add {ticked.length > 0 && ticked.length} {ticked.length === 1 ? 'piece' : 'pieces'}
        </Button>
      </SaveBar>
    </fieldset>
  );
}
