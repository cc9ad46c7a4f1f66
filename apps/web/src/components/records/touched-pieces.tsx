import type { TouchedPiece } from '@castbook/contracts';
import type { ReactNode } from 'react';

/** The cast pieces that a revision would reach, with what each would then fall short of. */
export function TouchedPieces({ pieces }: { pieces: TouchedPiece[] }): ReactNode {
  return (
    <ul aria-label="Cast pieces" className="divide-y">
      {pieces.map(({ id, name, pour, shortfalls }) => (
        <li key={id} className="py-1.5">
          <p className="font-semibold">
            {name}, on pour {pour}
          </p>
          {shortfalls.map(({ title, detail }, index) => (
            <p key={index} className="text-sm text-fail">
              {title}. {detail}
            </p>
          ))}
          {shortfalls.length === 0 && (
            <p className="text-sm text-muted">Nothing recorded so far falls short of it.</p>
          )}
        </li>
      ))}
    </ul>
  );
}
