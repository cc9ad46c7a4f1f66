import { DEFECT_NAMES, FACE_NAMES } from '@castbook/contracts';
import { quantity, roundTo } from '@castbook/engine';
import {
  type Defect,
  defectKind,
  defectsOf,
  isReferred,
  type LinePiece,
  nonconformanceOver,
  type PlantRecord,
  type PourFile,
  sectionFrom,
} from '@castbook/records';
import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Fields } from '@/components/forms/fields';
import { FormFrame } from '@/components/forms/form-frame';
import { useEntryForm } from '@/components/forms/use-entry-form';
import { JudgementSummary } from '@/components/judgements/judgement';
import { CorrectButton } from '@/components/records/corrections';
import { useMay, useShow } from '@/data/hooks/session';
import { nonconformanceHref } from '@/lib/routes';
import { Badge } from '@/ui/badge';
import { Button } from '@/ui/button';
import { Card } from '@/ui/card';
import { Dialog } from '@/ui/dialog';
import { Notice } from '@/ui/states';
import { TextLink } from '@/ui/text-link';
import { Elevation, type Pin, type Spot } from './elevation';

/** A tap is no more exact than this. */
const TAP_STEP = { us: quantity(1, 'in'), si: quantity(10, 'mm') };

function pinOf(record: PlantRecord<Defect>, label: string, depth: number): Pin {
  const defect = record.body.data;
  const onFace = { top: depth, soffit: 0 }[defect.face as string] ?? depth / 2;
  const height = defect.height?.value ?? onFace;
  return { fromEnd: defect.fromEnd.value, height, label, isReferred: isReferred(record) };
}

function DefectRow(props: {
  file: PourFile;
  record: PlantRecord<Defect>;
  number: number;
}): ReactNode {
  const { file, record, number } = props;
  const show = useShow();
  const { type, face, fromEnd, length, width, depth, cosmeticBecause } = record.body.data;
  const sizes = [length, width, depth].flatMap((size) =>
    size ? show.amount(size.value, 'in') : [],
  );
  const nonconformance = nonconformanceOver(file, record.id);
  return (
    <li className="flex flex-wrap items-center justify-end gap-x-3 py-2">
      <div className="flex-1 basis-56">
        <p className="font-semibold">
          {number}. {DEFECT_NAMES[type]}, {sizes.join(' × ')}
        </p>
        <p className="text-sm text-muted">
          {FACE_NAMES[face]}, {show.amount(fromEnd.value, 'ft')} from the marked end
          {!nonconformance && cosmeticBecause && ` · ${cosmeticBecause}`}
        </p>
      </div>
      {nonconformance ? (
        <TextLink href={nonconformanceHref(file.id, nonconformance.id)}>
          {nonconformance.name}
        </TextLink>
      ) : (
        <Badge>{isReferred(record) ? 'Needs an engineer' : 'Cosmetic'}</Badge>
      )}
      <CorrectButton file={file} record={record} />
    </li>
  );
}

export function DefectsCard({ file, piece }: { file: PourFile; piece: LinePiece }): ReactNode {
  const show = useShow();
  const mayRecord = useMay(defectKind.permission);
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  const form = useEntryForm({
    kind: defectKind,
    file,
    preset: { pieceId: piece.id },
    onSaved: close,
  });

  const defects = defectsOf(file, piece.id);
  const { depth } = sectionFrom(piece.mark.data.section);
  const pins = defects.map((record, index) => pinOf(record, String(index + 1), depth));
  const place = ({ fromEnd, height }: Spot): void => {
    const near = (amount: number): number => roundTo(amount, TAP_STEP[show.units], 'down');
    const spot = {
      fromEnd: show.amount(near(fromEnd), 'ft'),
      height: show.amount(near(height), 'in'),
    };
    form.setAll({ ...form.values, ...spot });
    setOpen(true);
  };
  const typed = form.preview as PlantRecord<Defect> | undefined;
  const add = mayRecord && (
    <Button icon={Plus} onClick={() => setOpen(true)}>
      Record a defect
    </Button>
  );

  return (
    <Card title="Cracks, spalls and honeycomb" actions={add}>
      <Elevation mark={piece.mark} pins={pins} onTap={mayRecord ? place : undefined} />
      <ol className="divide-y empty:hidden">
        {defects.map((record, index) => (
          <DefectRow key={record.id} file={file} record={record} number={index + 1} />
        ))}
      </ol>
      {defects.length === 0 && <p className="text-muted">None is recorded.</p>}
      {isOpen && (
        <Dialog title="Record a defect" onClose={close}>
          <FormFrame form={form}>
            <Fields form={form} />
            {typed?.body.judgement && <JudgementSummary judgement={typed.body.judgement} />}
            {typed && (
              <Notice tone={isReferred(typed) ? 'incomplete' : 'accent'}>
                {isReferred(typed)
                  ? 'This opens a nonconformance, and holds the piece until an engineer decides.'
                  : 'This is kept as cosmetic, in your name, and does not hold the piece.'}
              </Notice>
            )}
          </FormFrame>
        </Dialog>
      )}
    </Card>
  );
}
