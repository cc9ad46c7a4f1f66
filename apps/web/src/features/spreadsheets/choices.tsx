import type { ReactNode } from 'react';
import { useShow } from '@/data/hooks/session';
import { Picker } from './picker';
import type { AnswerProps } from './questions';

/** The rows that are in doubt. None has to be answered now. */
export function Choices({ report, request, answer }: AnswerProps): ReactNode {
  const show = useShow();
  if (!report.choices?.length) return null;
  return (
    <section className="flex flex-col gap-3 rounded-lg bg-sunken p-3">
      <h3 className="font-semibold">Castbook is not sure about these</h3>
      {report.choices.map(({ key, message, otherwise, options }) => (
        <Picker
          key={key}
          label={show.phrase(message)}
          value={request.choices?.[key]}
          none={otherwise}
          options={options.map(({ value, label }) => [value, show.phrase(label)])}
          onPick={(value) => answer({ choices: { ...request.choices, [key]: value } })}
        />
      ))}
    </section>
  );
}
