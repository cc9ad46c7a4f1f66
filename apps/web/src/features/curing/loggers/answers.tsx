import {
  CLOCK_NAMES,
  DATE_ORDER_NAMES,
  loggerAnswersSchema,
  type LoggerFileAnswers,
  type LoggerPreview,
} from '@castbook/contracts';
import { type ReactNode, useState } from 'react';
import { Fields } from '@/components/forms/fields';
import { FormFrame } from '@/components/forms/form-frame';
import { useForm } from '@/components/forms/use-form';
import { Button } from '@/ui/button';
import { Notice } from '@/ui/states';

interface AnswersProps {
  answers: LoggerFileAnswers;
  onAnswer: (answers: LoggerFileAnswers) => Promise<unknown>;
}

export function AnswersForm({
  names,
  answers,
  onAnswer,
}: AnswersProps & { names: string[] }): ReactNode {
  const form = useForm({ schema: loggerAnswersSchema, initial: answers, onSubmit: onAnswer });
  return (
    <FormFrame form={form} submitLabel="Read the file">
      <Fields form={form} names={names} />
    </FormFrame>
  );
}

/** What was taken as given without asking, with the way to change it. */
export function Assumptions({
  preview,
  answers,
  onAnswer,
}: AnswersProps & { preview: LoggerPreview }): ReactNode {
  const [isChanging, setChanging] = useState(false);
  const { recalled, zone } = preview;
  const taken = { ...recalled, ...answers, ...(zone && { zone }) };
  const names = Object.keys(taken).filter((name) => name !== 'takeIn');
  if (names.length === 0) return null;
  if (isChanging) return <AnswersForm {...{ names, onAnswer }} answers={taken} />;

  const { dateOrder, unit, start, clock } = taken;
  const said = [
    dateOrder && `dates as ${DATE_ORDER_NAMES[dateOrder].toLowerCase()}`,
    unit && `temperatures in °${unit}`,
    taken.zone &&
      `${zone ? 'a clock set to' : 'any doubt about its zone settled by'} ${taken.zone.replaceAll('_', ' ')}`,
    clock && CLOCK_NAMES[clock].toLowerCase(),
    start && `a start at ${start}`,
  ];
  return (
    <Notice action={<Button onClick={() => setChanging(true)}>Change</Button>}>
      Read with {said.filter(Boolean).join('; ')}.
      {names.some((name) => name in recalled) && ' Remembered from this logger’s last upload.'}
    </Notice>
  );
}
