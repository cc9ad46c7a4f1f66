import { EntryButton } from '@/components/forms/entry-form';
import { Notice } from '@/ui/states';
import { CURING_RULES, type Judgement, SENSOR_PLACEMENTS } from '@castbook/engine';
import {
  heatStartKind,
  initialSetKind,
  judgesHeatStart,
  type PourFile,
  presetTimeOf,
} from '@castbook/records';
import type { ReactNode } from 'react';
import { HeatStartButton } from './cure-times';
import type { ShownCure } from './use-cure';

/** True while the limit before initial set cannot be judged, because that time is not known. */
export function awaitsInitialSet(file: PourFile, judgement?: Judgement): boolean {
  if (file.latest(initialSetKind) ?? presetTimeOf(file)) return false;
  return (judgement?.checks ?? []).some(
    ({ rule, verdict }) => rule === CURING_RULES.preset.id && verdict === 'incomplete',
  );
}

/** What keeps a cure incomplete and can be mended, said above its curve. */
export function CureNeeds({ file, cure }: { file: PourFile; cure: ShownCure }): ReactNode {
  const { curves } = cure.curves;
  const gapped = curves.filter(({ gaps = [] }) => gaps.length > 0).map(({ name }) => `“${name}”`);
  const hasWholeChannel = curves.some(({ gaps }) => gaps?.length === 0);
  const places = cure.judgement.checks.find(
    ({ rule, verdict }) => rule === CURING_RULES.enclosurePlaces.id && verdict !== 'pass',
  );
  const record = (
    <EntryButton
      askTime
      file={file}
      kind={initialSetKind}
      label="Give the time"
      title="Initial set"
    />
  );
  return (
    <>
      {awaitsInitialSet(file, cure.judgement) && (
        <Notice tone="incomplete" action={record}>
          The time of initial set is not known, so the limit before it is not judged.
        </Notice>
      )}
      {judgesHeatStart(file) && !file.latest(heatStartKind) && (
        <Notice tone="incomplete" action={<HeatStartButton file={file} label="Record heat on" />}>
          The time when the heat was turned on is not recorded.
        </Notice>
      )}
      {places?.lower && (
        <Notice tone="incomplete">
          The air in the enclosure must be read at {places.lower.value} or more places, from placing
          until release strength. Give each its own channel, with the position “
          {SENSOR_PLACEMENTS.air}”.
        </Notice>
      )}
      {gapped.length > 0 && (
        <Notice tone="incomplete">
          Too long without a reading: {gapped.join(', ')}.
          {hasWholeChannel &&
            ' Each channel is judged by itself. If two names are one place, correct the channel under Entries.'}
        </Notice>
      )}
    </>
  );
}
