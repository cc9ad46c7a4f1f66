import type { TicketOption } from '@castbook/contracts';
import { type ReactNode, useState } from 'react';
import { useShow } from '@/data/hooks/session';
import { Button } from '@/ui/button';
import { Notice } from '@/ui/states';
import { TickBox } from '@/ui/tick-box';
import { type AnswerProps, useAnswer } from './use-answer';

const keyOf = ({ pourId, loadNumber, faceMix }: TicketOption): string =>
  `${pourId} ${loadNumber} ${faceMix}`;

export function PourChoice(props: AnswerProps): ReactNode {
  const { options, question } = props.ticket;
  const show = useShow();
  const answer = useAnswer(props);
  const [chosen, setChosen] = useState<TicketOption[]>([]);
  if (options.length === 0) {
    return (
      <Notice>
        No pour is planned around that time. Plan the pour, and then press Match again.
      </Notice>
    );
  }

  // A ticket is one load of each pour that it fed.
  const toggle = (option: TicketOption, isTicked: boolean): void => {
    const others = chosen.filter(({ pourId }) => pourId !== option.pourId);
    setChosen(isTicked ? [...others, option] : others);
  };
  const placements = chosen.map(({ pourId, loadNumber, faceMix }) => ({
    pourId,
    loadNumber,
    faceMix,
  }));
  return (
    <>
      <p>{show.phrase(question)} If this load fed two pours, check both.</p>
      <div className="flex flex-col gap-1">
        {options.map((option) => (
          <TickBox
            key={keyOf(option)}
            label={show.phrase(option.label)}
            isTicked={chosen.map(keyOf).includes(keyOf(option))}
            onChange={(isTicked) => toggle(option, isTicked)}
          >
            <span className="min-w-0 break-words">{show.phrase(option.label)}</span>
          </TickBox>
        ))}
      </div>
      {answer.error && <Notice tone="fail">{answer.error.message}</Notice>}
      <Button
        variant="primary"
        disabled={chosen.length === 0 || answer.isPending}
        onClick={() => answer.mutate({ placements })}
      >
        Record the ticket
      </Button>
    </>
  );
}
