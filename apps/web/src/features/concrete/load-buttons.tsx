import { EntryButton } from '@/components/forms/entry-form';
import type { Values } from '@/components/forms/values';
import { useMay } from '@/data/hooks/session';
import { TicketForm } from '@/features/batching/ticket-form';
import { DialogButton } from '@/ui/dialog';
import { asTyped } from '@castbook/contracts';
import {
  batchKind,
  type ConcreteLoad,
  designOf,
  freshTestKind,
  isFaceLoad,
  isOf,
  loadsOf,
  mixOfEntry,
  type PlantRecord,
  type PourFile,
  titleOf,
} from '@castbook/records';
import { Pencil, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { type PlannedMix, plannedMixesOf, unfitFields } from './planned-mixes';

/** Only a mix with proportions has anything to compare these with. */
const ITEMIZED = ['cementitiousMaterials', 'admixtures'];

interface LoadButtonProps extends Pick<PlannedMix, 'part'> {
  file: PourFile;
}

/** The mix's last load while it still lacks this entry, and otherwise a new one. */
function loadToEnter(
  { file, part }: LoadButtonProps,
  isEntered: (load: ConcreteLoad) => boolean,
): number {
  const loads = loadsOf(file);
  const last = loads.findLast(({ number }) => isFaceLoad(file, number) === (part === 'face'));
  if (last && !last.isTurnedAway && !isEntered(last)) return last.number;
  return (loads.at(-1)?.number ?? 0) + 1;
}

function isTested({ tests }: ConcreteLoad): boolean {
  return tests.at(-1)?.body.data.outcome === 'placed';
}

/** The button that was pressed says which mix it is, so the form does not ask. */
function presetOf(part: PlannedMix['part']): Values | undefined {
  return part === 'face' ? { faceMix: true } : undefined;
}

export function FreshTestButton({ file, part }: LoadButtonProps): ReactNode {
  return (
    <EntryButton
      file={file}
      kind={freshTestKind}
      preset={presetOf(part)}
      initial={{ loadNumber: loadToEnter({ file, part }, isTested), outcome: 'placed' }}
      omit={['faceMix', ...unfitFields(file, part === 'face')]}
      askTime
      variant="primary"
      label={part ? `Test the ${part} mix` : 'Test a load'}
    >
      <p className="text-muted">
        If it fails, say whether it was adjusted or turned away. A failed load that is placed opens
        a nonconformance.
      </p>
    </EntryButton>
  );
}

/** What seldom changes between a mix's batches. Weights are measured afresh, so they start empty. */
function carriedOver({ file, part }: LoadButtonProps): Values {
  const batches = file.current(batchKind).map(({ body }) => body.data);
  const last = batches.findLast(({ faceMix = false }) => faceMix === (part === 'face'));
  if (!last) return {};
  const { volume, designWater, lotIds } = last;
  const aggregates = last.aggregates?.map(({ stockpileId, name, freeMoisture }) => ({
    stockpileId,
    name,
    freeMoisture,
  }));
  return asTyped({ volume, designWater, lotIds, aggregates });
}

export function BatchButton({ file, part }: LoadButtonProps): ReactNode {
  const mayMeasure = useMay(batchKind.permission);
  const loadNumber = loadToEnter({ file, part }, ({ batches }) => batches.length > 0);
  const carried = carriedOver({ file, part });
  const design = designOf(mixOfEntry(file, { faceMix: part === 'face' }), file.definitions);
  const button = { label: 'Add a batch', title: part && `Add a batch of the ${part} mix` };
  const form = { file, preset: presetOf(part), askTime: true };
  if (!design) {
    const initial = { ...carried, loadNumber };
    const omit = ['faceMix', ...ITEMIZED];
    return <EntryButton {...form} {...button} {...{ initial, omit }} kind={batchKind} />;
  }
  if (!mayMeasure) return null;
  const initial = { loadNumber, volume: carried.volume, lotIds: carried.lotIds };
  return (
    <DialogButton {...button} icon={Plus}>
      {(close) => (
        <TicketForm {...form} {...{ design, initial }} omit={['faceMix']} onSaved={close} />
      )}
    </DialogButton>
  );
}

/** A correction may move an entry to the other mix, so it offers the fields of both. */
export function CorrectLoadButton({
  file,
  record,
}: {
  file: PourFile;
  record: PlantRecord;
}): ReactNode {
  const hasFaceMix = plannedMixesOf(file).length > 1;
  const unfitForFace = unfitFields(file, true);
  const unfit = unfitFields(file).filter((name) => unfitForFace.includes(name));
  const entered = record.body.data as Values;
  const mayMeasure = useMay(batchKind.permission);
  const omit = [...unfit, ...ITEMIZED, ...(hasFaceMix ? [] : ['faceMix'])].filter(
    (name) => entered[name] === undefined,
  );
  const title = `Correct: ${titleOf(record, file)}`;
  const button = { variant: 'quiet', icon: Pencil, label: 'Correct', title } as const;
  const form = { file, corrects: record, omit, askTime: true };
  if (!isOf(batchKind, record)) return <EntryButton {...form} {...button} kind={freshTestKind} />;
  const design = designOf(mixOfEntry(file, record.body.data), file.definitions);
  if (!design) return <EntryButton {...form} {...button} kind={batchKind} />;
  if (!mayMeasure) return null;
  return (
    <DialogButton {...button}>
      {(close) => <TicketForm {...form} design={design} onSaved={close} />}
    </DialogButton>
  );
}
