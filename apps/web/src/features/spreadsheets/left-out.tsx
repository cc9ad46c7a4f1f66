import type { ImportReport, LeftOutPart } from '@castbook/contracts';
import type { ReactNode } from 'react';
import { Button } from '@/ui/button';
import { TickBox } from '@/ui/tick-box';

interface LeftOutProps {
  parts: LeftOutPart[];
  /** The messages of those that the user has agreed to. A part that changes is asked again. */
  agreed: string[];
  onAgree: (messages: string[]) => void;
}

export function awaitingConsent({ leftOut }: ImportReport, agreed: string[]): LeftOutPart[] {
  return leftOut.filter(({ message, needsConsent }) => needsConsent && !agreed.includes(message));
}

/** The parts of the file that hold figures and will not be imported. Each needs a tick. */
export function LeftOut({ parts, agreed, onAgree }: LeftOutProps): ReactNode {
  const messages = parts.filter(({ needsConsent }) => needsConsent).map(({ message }) => message);
  if (messages.length === 0) return null;
  const toggle = (message: string, isTicked: boolean): void =>
    onAgree(isTicked ? [...agreed, message] : agreed.filter((each) => each !== message));
  return (
    <section className="flex flex-col gap-2 rounded-lg bg-sunken p-3">
      <h3 className="font-semibold">Check each part that you agree to leave out</h3>
      {messages.map((message) => {
        const label = message.replace(/^Left out:/, 'Leave out');
        return (
          <TickBox
            key={message}
            label={label}
            isTicked={agreed.includes(message)}
            onChange={(isTicked) => toggle(message, isTicked)}
          >
            <span className="min-w-0 break-words">{label}</span>
          </TickBox>
        );
      })}
      {messages.length > 2 && (
        <div>
          <Button onClick={() => onAgree(messages)}>Leave all of these out</Button>
        </div>
      )}
    </section>
  );
}
