import { type ReactNode, useState } from 'react';
import { Picker } from '@/features/spreadsheets/picker';
import { Button } from '@/ui/button';
import { Notice } from '@/ui/states';
import { type AnswerProps, useAnswer } from './use-answer';

/** Says which of the plant's materials the batch computer's names stand for. */
export function NameMaterials(props: AnswerProps & { materials: string[] }): ReactNode {
  const unknown = [...new Set(props.ticket.unknownMaterials)];
  const answer = useAnswer(props);
  const [names, setNames] = useState(new Map<string, string>());
  const readAs = [...names].map(([sent, name]) => ({ sent, name }));
  return (
    <>
      <p>
        Castbook remembers these for later tickets. If a material is not listed, add it to a mix or
        as a stockpile first.
      </p>
      {unknown.map((sent) => (
        <Picker
          key={sent}
          label={`What is ${sent}?`}
          value={names.get(sent)}
          options={props.materials.map((name) => [name, name])}
          onPick={(name) => setNames(new Map(names).set(sent, name))}
        />
      ))}
      {answer.error && <Notice tone="fail">{answer.error.message}</Notice>}
      <Button
        variant="primary"
        disabled={names.size < unknown.length || answer.isPending}
        onClick={() => answer.mutate({ readAs })}
      >
        Use these names
      </Button>
    </>
  );
}
