import { valuesOf } from '@castbook/contracts';
import {
  drawingName,
  type Mark,
  type MarkData,
  type PlantRecord,
  sectionFrom,
} from '@castbook/records';
import type { ReactNode } from 'react';
import { SectionView } from '@/components/drawings/section-view';
import { useShow } from '@/data/hooks/session';
import { DrawingButton } from '@/features/shop-drawings/drawing-buttons';
import { Facts } from '@/ui/figures';
import { factsOfMark } from './mark-facts';

function Changes({ mark, before }: { mark: MarkData; before: MarkData }): ReactNode {
  const show = useShow();
  const [now, was] = [factsOfMark(mark, show), factsOfMark(before, show)];
  const changed = [...new Set([...now.keys(), ...was.keys()])].filter(
    (label) => now.get(label) !== was.get(label),
  );
  const facts = changed.map((label) => ({
    label,
    value: (
      <>
        <del className="block font-normal text-muted">{was.get(label) ?? 'none'}</del>
        {now.get(label) ?? 'none'}
      </>
    ),
  }));
  return <Facts facts={facts} />;
}

/** The latest on top, each drawn, with what it changed. */
export function MarkRevisions({
  mark,
  revisions,
}: {
  mark: Mark;
  revisions: PlantRecord<MarkData>[];
}): ReactNode {
  const show = useShow();
  const items = revisions.map(({ id, author, receivedAt, body: { data, corrects } }, index) => {
    const before = revisions[index - 1]?.body.data;
    const drawing =
      data.shopDrawing?.file === before?.shopDrawing?.file ? undefined : data.shopDrawing;
    return (
      <li key={id} className="flex gap-4 py-3">
        <SectionView
          section={sectionFrom(data.section)}
          strands={valuesOf(data.strands)}
          className="h-24 w-20 shrink-0"
        />
        <div className="flex min-w-0 flex-1 flex-col gap-2">
          <p>
            <b>{corrects ? `Revision ${index}: ${corrects.reason}` : 'As first entered'}</b>
            <span className="block text-sm text-muted">
              {author.name}, {show.instant(receivedAt)}
            </span>
          </p>
          {before && <Changes mark={data} before={before} />}
          {drawing && (
            <div>
              <DrawingButton
                mark={mark}
                drawings={{ isCast: false, later: drawing }}
                label={drawingName(drawing)}
              />
            </div>
          )}
        </div>
      </li>
    );
  });
  return <ol className="divide-y">{items.toReversed()}</ol>;
}
