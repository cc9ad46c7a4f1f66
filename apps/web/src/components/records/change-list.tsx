import { TouchedPieces } from '@/components/records/touched-pieces';
import { useShow } from '@/data/hooks/session';
import { Badge, type Tone } from '@/ui/badge';
import { Facts } from '@/ui/figures';
import type { DesignChange } from '@castbook/contracts';
import { piecesInShort } from '@castbook/records';
import type { ReactNode } from 'react';

const TITLES = { mark: 'Mark', piece: 'Piece' };

function Group(props: { title: string; tone: Tone; children: ReactNode }): ReactNode {
  return (
    <section
      aria-label={props.title}
      className="flex flex-col items-start gap-2 *:not-first:w-full"
    >
      <Badge tone={props.tone}>{props.title}</Badge>
      {props.children}
    </section>
  );
}

function Names({ label, names }: { label: string; names: string[] }): ReactNode {
  if (names.length === 0) return null;
  return (
    <p className="wrap-break-word">
      <b>
        {label} ({names.length}):
      </b>{' '}
      {piecesInShort(names)}
    </p>
  );
}

function NamesOfEach({ changes }: { changes: DesignChange[] }): ReactNode {
  const namesOf = (kind: DesignChange['of']): string[] =>
    changes.filter(({ of }) => of === kind).map(({ name }) => name);
  return (
    <>
      <Names label="Marks" names={namesOf('mark')} />
      <Names label="Pieces" names={namesOf('piece')} />
    </>
  );
}

function Revision({ of, name, differences, touches, note }: DesignChange): ReactNode {
  const show = useShow();
  const facts = differences.map(({ title, was, now }) => ({
    label: title,
    value:
      was && now ? (
        <>
          <del className="block font-normal text-muted">{show.phrase(was)}</del>
          {show.phrase(now)}
        </>
      ) : (
        'Changed'
      ),
  }));
  return (
    <li className="flex flex-col gap-2 py-3">
      <b>
        {TITLES[of]} {name}
      </b>
      {note ? <p>{note}</p> : <Facts facts={facts} />}
      {touches.length > 0 && (
        <div className="rounded-lg bg-incomplete-wash px-4 py-2">
          <p>
            These pieces are already cast. Each must meet both what it was cast to and this
            revision, unless you rule otherwise on the piece.
          </p>
          <TouchedPieces pieces={touches} />
        </div>
      )}
    </li>
  );
}

/** A piece that only gets its GUID needs no more than its name. */
function isOnlyLinked({ of, differences, note }: DesignChange): boolean {
  return of === 'piece' && !note && differences.every(({ title }) => title.includes('GUID'));
}

/** What an imported design adds, revises and no longer holds. */
export function ChangeList({ changes }: { changes: DesignChange[] }): ReactNode {
  const those = (wanted: DesignChange['change']): DesignChange[] =>
    changes.filter(({ change }) => change === wanted);
  const [added, changed, gone] = [those('new'), those('changed'), those('gone')];
  const linked = changed.filter(isOnlyLinked);
  const onPours = new Set(gone.flatMap(({ touches }) => touches.map(({ name }) => name)));
  return (
    <>
      {added.length > 0 && (
        <Group title="New" tone="pass">
          <NamesOfEach changes={added} />
        </Group>
      )}
      {changed.length > 0 && (
        <Group title="Changed" tone="incomplete">
          <ul className="divide-y empty:hidden">
            {changed
              .filter((each) => !isOnlyLinked(each))
              .map((each, index) => (
                <Revision key={index} {...each} />
              ))}
          </ul>
          <Names label="Pieces that get a new GUID" names={linked.map(({ name }) => name)} />
        </Group>
      )}
      {gone.length > 0 && (
        <Group title="Not in this file" tone="neutral">
          <NamesOfEach changes={gone} />
          <Names label="Pieces that stay, because they are on a pour" names={[...onPours]} />
        </Group>
      )}
    </>
  );
}
