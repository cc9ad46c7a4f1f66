import { FormFrame } from '@/components/forms/form-frame';
import { Warnings } from '@/components/judgements/judgement';
import { useShow } from '@/data/hooks/session';
import { Figures } from '@/ui/figures';
import { ToggleGroup } from '@/ui/toggle-group';
import { moistureOf, moistureTestKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { MassField } from './mass-field';
import { TimeAndNote } from './time-and-note';
import { SAMPLE_UNITS, useSampleUnit } from './use-sample-unit';
import { type TestFormProps, useTestForm } from './use-test-form';

const MASS_PATHS = ['wetMass', 'dryMass'];

export function MoistureForm(props: TestFormProps): ReactNode {
  const show = useShow();
  const form = useTestForm(moistureTestKind, props);
  const { unit, setUnit } = useSampleUnit(form, MASS_PATHS, moistureTestKind.name, props.stockpile);
  const moisture = form.preview && moistureOf(form.preview);
  const figures = [
    { label: 'Total moisture', value: show.amount(moisture?.total, '%') },
    { label: 'Free moisture', value: show.amount(moisture?.free, '%') },
  ];
  return (
    <FormFrame form={form}>
      <ToggleGroup label="Weighed in" options={SAMPLE_UNITS} value={unit} onChange={setUnit} />
      <p className="text-sm text-muted">Enter each mass without its container.</p>
      <MassField form={form} unit={unit} path="wetMass" label="Wet sample" />
      <MassField form={form} unit={unit} path="dryMass" label="Dry sample" />
      <div aria-live="polite" className="flex flex-col gap-2">
        <Figures figures={figures} />
        <Warnings warnings={form.preview?.body.judgement?.warnings ?? []} />
      </div>
      <TimeAndNote form={form} />
    </FormFrame>
  );
}
