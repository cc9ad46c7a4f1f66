import { BREAK_PURPOSE_NAMES } from '@castbook/contracts';
import { CYLINDER_CAPS } from '@castbook/engine';
import {
  type Cylinder,
  cylinderBreakKind,
  cylinderDiscardKind,
  findCylinder,
  MOULD_DIAMETERS,
  type PourFile,
  purposeAt,
  testingMachineKind,
} from '@castbook/records';
import { Ban } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { EntryButton } from '@/components/forms/entry-form';
import { Fields } from '@/components/forms/fields';
import { FormFrame } from '@/components/forms/form-frame';
import { useDraft } from '@/components/forms/use-draft';
import { TIME_FIELD, useEntryForm } from '@/components/forms/use-entry-form';
import type { Form } from '@/components/forms/use-form';
import { useGateTime } from '@/components/forms/work-time';
import { PICKER_QUERY } from '@/data/api/client';
import { useDefinitions } from '@/data/hooks/definitions';
import { previewEntry } from '@/data/hooks/preview';
import { useActor, useShow } from '@/data/hooks/session';
import { Folded } from '@/ui/folded';
import { Notice } from '@/ui/states';
import { BreakResult } from './break-result';
import { ageAt, cylinderInWords } from './words';

/** What stays the same from one break to the next on one tablet. */
interface Habits {
  cap?: keyof typeof CYLINDER_CAPS;
  machineId?: string;
}

const PREVIEW_ID = '00000000-0000-4000-8000-000000000000';

function usePreview(file: PourFile, form: Form): PourFile | undefined {
  const { [TIME_FIELD]: at, ...data } = form.data;
  const measuredAt = typeof at === 'string' && at.endsWith('Z') ? at : undefined;
  const entry = { id: PREVIEW_ID, kind: cylinderBreakKind.name, measuredAt, data };
  return previewEntry(file, entry, useActor())?.file;
}

interface BreakFormProps {
  file: PourFile;
  cylinder: Cylinder;
  /** Gets the file with the break in it. */
  onSaved: (file: PourFile) => void;
  onDiscarded: () => void;
}

/** Asks for the load. All else has a default that is in view, and can be opened and changed. */
export function BreakForm({ file, cylinder, onSaved, onDiscarded }: BreakFormProps): ReactNode {
  const show = useShow();
  const at = useGateTime(file);
  const [habits, keepHabits] = useDraft<Habits>('break habits');
  const machines = useDefinitions(testingMachineKind, PICKER_QUERY).data?.items ?? [];
  const usualMachine = machines.find(({ id }) => machines.length === 1 || id === habits?.machineId);
  const which = { setId: cylinder.setId, cylinder: cylinder.number };

  const form = useEntryForm({
    kind: cylinderBreakKind,
    file,
    preset: which,
    initial: {
      cap: habits?.cap,
      machineId: usualMachine?.id,
    },
    askTime: true,
    onSaved({ record, consequences }) {
      const { cap, machineId } = record.body.data as Habits;
      keepHabits({ cap, machineId });
      onSaved(file.with({ records: [record, ...consequences] }));
    },
  });
  const preview = usePreview(file, form);
  const previewed = preview && findCylinder(preview, cylinder.setId, cylinder.number);

  const loadField = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // After the dialog has opened, which takes the focus for itself.
    const frame = requestAnimationFrame(() => loadField.current?.querySelector('input')?.focus());
    return () => cancelAnimationFrame(frame);
  }, []);

  const { diameter, cap, machineId } = form.data as Habits & Record<string, string>;
  const brokenAt = previewed?.broken?.measuredAt ?? at;
  const purpose = BREAK_PURPOSE_NAMES[purposeAt(file, cylinder, brokenAt)].toLowerCase();
  const nominal = `${show.amount(MOULD_DIAMETERS[cylinder.size], 'in')} (nominal)`;
  const settings = [
    `Diameter ${diameter ?? nominal}`,
    cap && CYLINDER_CAPS[cap],
    machines.find(({ id }) => id === machineId)?.name,
  ];
  const discard = (
    <EntryButton
      file={file}
      kind={cylinderDiscardKind}
      preset={which}
      variant="quiet"
      icon={Ban}
      label="Cannot be tested"
      title={`Discard ${cylinder.label}`}
      submitLabel="Discard"
      onSaved={onDiscarded}
    />
  );

  return (
    <FormFrame form={form} actions={discard}>
      <p className="text-muted">
        {cylinderInWords(cylinder)} · {ageAt(cylinder, brokenAt, show)} old · Counts for {purpose}
      </p>
      {cylinder.broken && !form.isBusy && (
        <Notice tone="incomplete">
          {cylinder.broken.author.name} has just entered this break. If you save yours too, both are
          kept until someone chooses.
        </Notice>
      )}
      <div ref={loadField}>
        <Fields form={form} names={['load']} />
      </div>
      <div aria-live="polite" className="flex flex-col gap-3 empty:hidden">
        {preview && previewed && !cylinder.broken && (
          <BreakResult file={preview} cylinder={previewed} />
        )}
      </div>
      <Folded title={settings.filter(Boolean).join(' · ')}>
        <Fields form={form} omit={['load', 'purpose']} />
      </Folded>
    </FormFrame>
  );
}
