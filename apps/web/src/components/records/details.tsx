import {
  type Definitions,
  describeData,
  isLabKind,
  kindNamed,
  type PlantRecord,
} from '@castbook/records';
import type { ReactNode } from 'react';
import { useShow } from '@/data/hooks/session';
import { Facts } from '@/ui/figures';

interface DetailsProps {
  record: PlantRecord;
  /** The version that it corrects. Values that differ are shown as both. */
  before?: PlantRecord;
  definitions: Definitions;
}

export function Details({ record, before, definitions }: DetailsProps): ReactNode {
  const show = useShow();
  const kind = kindNamed(record.kind);
  const textsOf = (version: PlantRecord): Map<string, string> => {
    const details = describeData(kind, version.body.data, definitions);
    const texts = new Map(details.map(({ title, value }) => [title, show.phrase(value)]));
    const isTimed = kind.scope === 'pour' || isLabKind(kind);
    const isRetimed = isTimed && before && before.measuredAt !== record.measuredAt;
    return isRetimed ? texts.set('Time', show.instant(version.measuredAt)) : texts;
  };
  const [now, was] = [textsOf(record), textsOf(before ?? record)];

  const facts = [...new Set([...now.keys(), ...was.keys()])].map((label) => ({
    label,
    text: now.get(label) ?? was.get(label),
    value: (
      <>
        {was.get(label) !== now.get(label) && (
          <del className="mr-2 font-normal text-muted">{was.get(label) ?? 'none'}</del>
        )}
        {now.get(label) ?? 'none'}
      </>
    ),
  }));
  return facts.length > 0 && <Facts facts={facts} />;
}
