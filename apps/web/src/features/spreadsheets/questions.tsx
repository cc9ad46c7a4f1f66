import {
  type ImportQuestion,
  type ImportReport,
  type ImportRequest,
  mixSchema,
  reference,
} from '@castbook/contracts';
import type { Unit } from '@castbook/engine';
import type { ReactNode } from 'react';
import * as z from 'zod/mini';
import { FormFrame } from '@/components/forms/form-frame';
import { useForm } from '@/components/forms/use-form';
import { Notice } from '@/ui/states';
import { Picker } from './picker';

export type Answer = (given: ImportRequest) => void;

export interface AnswerProps {
  report: ImportReport;
  request: ImportRequest;
  answer: Answer;
}

const FORMS = {
  projectId: {
    schema: z.object({ projectId: reference('Project', 'project') }),
    submitLabel: 'Use this project',
  },
  newMixUnitWeight: {
    schema: z.object({ newMixUnitWeight: mixSchema.shape.unitWeight }),
    submitLabel: 'Use this unit weight',
  },
};

export function headingOptions({ headings }: ImportReport): [string, string][] {
  return headings.map((heading, index) => {
    const isRepeated = headings.indexOf(heading) !== headings.lastIndexOf(heading);
    const named = isRepeated ? `${heading}, column ${index + 1}` : heading;
    return [String(index), heading ? named : `Column ${index + 1}`];
  });
}

function FormQuestion(props: {
  name: keyof typeof FORMS;
  message: string;
  answer: Answer;
}): ReactNode {
  const { schema, submitLabel } = FORMS[props.name];
  const form = useForm({ schema, onSubmit: async (given) => props.answer(given) });
  return (
    <>
      <Notice tone="incomplete">{props.message}</Notice>
      <FormFrame form={form} submitLabel={submitLabel} />
    </>
  );
}

function Question({
  question,
  report,
  request,
  answer,
}: AnswerProps & { question: ImportQuestion }): ReactNode {
  const { name, key = '', message, options = {}, index = 0 } = question;
  if (name === 'projectId' || name === 'newMixUnitWeight')
    return <FormQuestion {...{ name, message, answer }} />;

  const onPick = (value: string): void => {
    if (name === 'columns') answer({ columns: { ...request.columns, [key]: Number(value) } });
    else if (name === 'units') answer({ units: { ...request.units, [key]: value as Unit } });
    else if (name !== 'leaveOut') answer({ [name]: value });
    else if (value === name) answer({ leaveOut: [...(request.leaveOut ?? []), key] });
    else answer({ columns: { ...request.columns, [value]: index } });
  };
  const offered = name === 'leaveOut' ? { ...options, leaveOut: 'Leave it out' } : options;
  const choices = name === 'columns' ? headingOptions(report) : Object.entries(offered);
  return (
    <div className="rounded-lg bg-sunken p-3">
      <Picker label={message} options={choices} onPick={onPick} />
    </div>
  );
}

/** What the file leaves open. */
export function Questions(props: AnswerProps): ReactNode {
  return props.report.questions.map((question) => (
    <Question key={`${question.name} ${question.key}`} question={question} {...props} />
  ));
}
