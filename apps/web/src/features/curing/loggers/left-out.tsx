import type { LoggerLeftOut } from '@castbook/contracts';
import type { ReactNode } from 'react';
import { Button } from '@/ui/button';
import { TickBox } from '@/ui/tick-box';

export interface TakenIn {
  /** What the user has said is a temperature, now or at this logger's last upload. */
  takenIn: string[];
  onTakeIn: (names: string[]) => void;
}

interface LeftOutProps extends TakenIn {
  leftOut: LoggerLeftOut[];
  isAgreed: boolean;
  onAgree: (isAgreed: boolean) => void;
}

function Row({ name, note, action }: { name: string; note: string; action: ReactNode }): ReactNode {
  return (
    <li className="flex min-h-14 items-center gap-3 py-1">
      <div className="min-w-0 flex-1 wrap-anywhere">
        <p className="font-medium">{name}</p>
        <p className="text-sm text-muted">{note}</p>
      </div>
      {action}
    </li>
  );
}

/** What the file holds besides its temperatures. The user takes each in, or agrees to go without. */
export function LeftOut(props: LeftOutProps): ReactNode {
  const { leftOut, takenIn, onTakeIn, isAgreed, onAgree } = props;
  if (leftOut.length + takenIn.length === 0) return null;
  const agreement = leftOut.length === 1 ? 'Leave it out' : `Leave these ${leftOut.length} out`;
  return (
    <fieldset className="flex min-w-0 flex-col rounded-lg border p-3">
      <legend className="px-1 font-semibold">Also in the file</legend>
      <ul className="divide-y">
        {takenIn.map((name) => (
          <Row
            key={`taken ${name}`}
            name={name}
            note="Read as a temperature, because you took it in."
            action={
              <Button
                aria-label={`Undo taking in ${name}`}
                onClick={() => onTakeIn(takenIn.filter((each) => each !== name))}
              >
                Undo
              </Button>
            }
          />
        ))}
        {leftOut.map(({ name, why, example, canTakeIn }) => (
          <Row
            key={name}
            name={name}
            note={`Not read: ${why}.${example && ` It begins with “${example}”.`}`}
            action={
              canTakeIn && (
                <Button aria-label={`Take in ${name}`} onClick={() => onTakeIn([...takenIn, name])}>
                  Take in
                </Button>
              )
            }
          />
        ))}
      </ul>
      {leftOut.length > 0 && (
        <TickBox label={agreement} isTicked={isAgreed} onChange={onAgree}>
          <span className="font-semibold">{agreement}</span>
        </TickBox>
      )}
    </fieldset>
  );
}
