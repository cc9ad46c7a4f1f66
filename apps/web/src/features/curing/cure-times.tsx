import { EntryButton } from '@/components/forms/entry-form';
import { CorrectButton } from '@/components/records/corrections';
import { useShow } from '@/data/hooks/session';
import { Card } from '@/ui/card';
import { Notice } from '@/ui/states';
import { addHours } from '@castbook/engine';
import {
  earlySetOf,
  heatAllowedAt,
  heatStartKind,
  initialSetKind,
  inWordsOf,
  judgesHeatStart,
  placedAt,
  placingKind,
  type PlantRecord,
  type PourFile,
  presetTimeOf,
  pulledOutKind,
  releasedAt,
  releaseStrengthAt,
  setAcceptanceKind,
} from '@castbook/records';
import { Check, ClipboardPen } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

export function RecordPlacing({ file }: { file: PourFile }): ReactNode {
  return (
    <EntryButton
      {...{ file, kind: placingKind, preset: { alreadyDone: true } }}
      askTime
      variant="primary"
      icon={ClipboardPen}
      label="Record the placing"
      submitLabel="Record it"
    >
      <Notice tone="incomplete">
        The pour gate is judged as of the time you give. If it was closed, a nonconformance opens.
      </Notice>
    </EntryButton>
  );
}

type HeatStartProps = Pick<
  ComponentProps<typeof EntryButton>,
  'file' | 'label' | 'aria-label' | 'variant'
>;

export function HeatStartButton(props: HeatStartProps): ReactNode {
  return (
    <EntryButton {...props} askTime kind={heatStartKind} title={heatStartKind.title}>
      <p>Give the time when steam or other heat first came on.</p>
    </EntryButton>
  );
}

function Row({
  title,
  when,
  children,
}: {
  title: string;
  when: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <li className="flex min-h-14 items-center justify-between gap-2 py-1">
      <p>
        <span className="block text-sm text-muted">{title}</span>
        <span className="font-semibold">{when}</span>
      </p>
      <div className="shrink-0">{children}</div>
    </li>
  );
}

function EarlySet({ file }: { file: PourFile }): ReactNode {
  const early = earlySetOf(file);
  if (!early || early.acceptance) return null;
  const accept = (
    <EntryButton
      file={file}
      kind={setAcceptanceKind}
      preset={{ initialSetId: early.record.id }}
      icon={Check}
      label="Accept"
      title="Accept the early initial set"
      submitLabel="Accept"
    />
  );
  return (
    <Notice tone="incomplete" action={accept}>
      Initial set this soon after placing counts only if an engineer accepts it. Until then, the
      mix’s own time is used.
    </Notice>
  );
}

/** The times that say which limit holds when. */
export function CureTimes({ file }: { file: PourFile }): ReactNode {
  const show = useShow();
  const [placed, released, strong] = [placedAt(file), releasedAt(file), releaseStrengthAt(file)];
  const [placing] = file.current(placingKind);
  const set = file.latest(initialSetKind);
  const preset = presetTimeOf(file);
  const usualSet = placed && preset && `${show.instant(addHours(placed, preset))}, by the mix`;
  const heat = file.latest(heatStartKind);
  const heatAllowed = heatAllowedAt(file);
  const pulled = file.current(pulledOutKind);
  const recorded = (title: string, record: PlantRecord): ReactNode => (
    <Row key={record.id} title={title} when={show.instant(record.measuredAt)}>
      <CorrectButton file={file} record={record} />
    </Row>
  );
  const add = { file, askTime: true, variant: 'quiet', label: 'Record' } as const;

  return (
    <Card title="Times">
      <ul className="divide-y">
        {placing ? recorded('Placed', placing) : <Row title="Placed" when="Not recorded" />}
        {set ? (
          recorded('Initial set', set)
        ) : (
          <Row title="Initial set" when={usualSet ?? 'Not known'}>
            <EntryButton
              {...add}
              kind={initialSetKind}
              title="Initial set"
              aria-label="Record initial set"
            />
          </Row>
        )}
        {heat && recorded('Heat turned on', heat)}
        {!heat && judgesHeatStart(file) && (
          <Row
            title="Heat turned on"
            when={heatAllowed ? `Allowed from ${show.instant(heatAllowed)}` : 'Not recorded'}
          >
            <HeatStartButton
              file={file}
              label="Record"
              aria-label="Record heat turned on"
              variant="quiet"
            />
          </Row>
        )}
        {strong && (
          <Row title={inWordsOf(file, 'Release strength reached')} when={show.instant(strong)} />
        )}
        <Row
          title={inWordsOf(file, 'Released')}
          when={released ? show.instant(released) : 'Not yet'}
        />
        {pulled.map((record) =>
          recorded(`${record.body.data.channel ?? 'Sensors'} pulled out`, record),
        )}
        {pulled.every(({ body }) => body.data.channel) && (
          <Row title="Sensors pulled out" when="At release">
            <EntryButton
              {...add}
              kind={pulledOutKind}
              title="Sensors pulled out"
              aria-label="Record sensors pulled out"
            >
              <p>
                Readings count until this time. If it is after release, upload the logger’s file
                again to add the cooling.
              </p>
            </EntryButton>
          </Row>
        )}
      </ul>
      <EarlySet file={file} />
    </Card>
  );
}
