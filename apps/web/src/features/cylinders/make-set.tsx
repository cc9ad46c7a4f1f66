import { Fields } from '@/components/forms/fields';
import { FormFrame } from '@/components/forms/form-frame';
import { useEntryForm } from '@/components/forms/use-entry-form';
import { useWorkTime } from '@/components/forms/work-time';
import { useShow } from '@/data/hooks/session';
import { now } from '@/data/offline/clock';
import { Button } from '@/ui/button';
import {
  CYLINDER_SIZE_NAMES,
  CYLINDER_USE_NAMES,
  cylinderSetSchema,
  valuesOf,
} from '@castbook/contracts';
import { CYLINDER_CURES } from '@castbook/engine';
import {
  cylinderSetKind,
  cylinderSetsOf,
  mixesOf,
  mixOfLoad,
  placedAt,
  type PourFile,
  usualCylinderSet,
} from '@castbook/records';
import { type ReactNode, useState } from 'react';
import type * as z from 'zod/mini';
import { ageInWords } from './words';

interface SummaryProps {
  file: PourFile;
  set: z.output<typeof cylinderSetSchema>;
}

function SetSummary({ file, set }: SummaryProps): ReactNode {
  const show = useShow();
  const { letter, loadNumber, size, groups, mouldedAt = placedAt(file) } = valuesOf(set);
  const ofMix = mixesOf(file).length > 1 && ` of ${mixOfLoad(file, loadNumber).name}`;
  const madeBefore = (index: number): number =>
    groups.slice(0, index).reduce((sum, group) => sum + group.count, 0);
  return (
    <>
      <p>
        {CYLINDER_SIZE_NAMES[size]}, from load {loadNumber}
        {ofMix}, molded {mouldedAt ? show.instant(mouldedAt) : 'now'}.
      </p>
      <ul className="divide-y">
        {groups.map(({ use, count, cure, age }, index) => (
          <li key={index} className="flex flex-wrap items-baseline gap-x-4 py-2">
            <span className="w-32 text-xl font-bold figure">
              {letter}
              {madeBefore(index) + 1}
              {count > 1 && `–${letter}${madeBefore(index + 1)}`}
            </span>
            <span className="flex-1 basis-32 font-semibold">
              {CYLINDER_USE_NAMES[use]}
              {age && `, at ${ageInWords(age, show)}`}
            </span>
            <span className="text-muted">{CYLINDER_CURES[cure]}</span>
          </li>
        ))}
      </ul>
    </>
  );
}

/** The usual set, to be confirmed with one tap or changed first. */
export function MakeSet({ file, onSaved }: { file: PourFile; onSaved?: () => void }): ReactNode {
  const [isChanging, setChanging] = useState(false);
  // A later load's cylinders are not as old as the placing.
  const [laterSetAt] = useState(() => (cylinderSetsOf(file).length > 0 ? now() : undefined));
  const mouldedAt = useWorkTime() ?? laterSetAt;
  const initial = { ...usualCylinderSet(file), mouldedAt };
  // The next mix's form can open before this one has cleared, so each set has a draft of its own.
  const [setsBefore] = useState(cylinderSetsOf(file).length);
  const draft = [cylinderSetKind.name, file.id, setsBefore].join(' ');
  const form = useEntryForm({ kind: cylinderSetKind, file, initial, draft, onSaved });
  const set = cylinderSetSchema.safeParse(form.data).data;
  const change = <Button onClick={() => setChanging(true)}>Change</Button>;
  return (
    <FormFrame form={form} submitLabel="Make these cylinders" actions={!isChanging && change}>
      {set && !isChanging ? <SetSummary file={file} set={set} /> : <Fields form={form} />}
    </FormFrame>
  );
}
