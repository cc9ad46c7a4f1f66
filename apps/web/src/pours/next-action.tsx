import { nextActionOf, type PourFile } from '@castbook/records';
import clsx from 'clsx';
import { ArrowRight } from 'lucide-react';
import Link from 'next/link';
import { useMemo, type ReactNode } from 'react';
import { useShow } from '@/data/session';
import { useNow } from '@/data/use-now';
import { stepHref } from '@/routes';

/** The one obvious thing to do next on a pour, as a large link to where it is done. */
export function NextActionLink({ file }: { file: PourFile }): ReactNode {
  const show = useShow();
  const at = useNow(file);
  const action = useMemo(() => nextActionOf(file, at), [file, at]);
  if (!action) return null;
  const piece = file.definitions.withId(action.pieceId ?? '');

  return (
    <Link
      href={stepHref(file.id, action)}
      className={clsx(
        'flex min-h-16 items-center gap-3 rounded-lg px-4 py-2 hover:brightness-105',
        action.isBlocked ? 'bg-fail-wash text-fail' : 'bg-accent text-on-accent',
      )}
    >
      <span className="min-w-0 flex-1">
        <span className="block text-lg font-bold">
          {action.isBlocked ? 'Waiting for' : 'Next'}: {action.title}
          {piece && ` (${piece.name})`}
        </span>
        {action.detail && <span className="block text-sm">{show.phrase(action.detail)}</span>}
      </span>
      <ArrowRight aria-hidden className="size-6 shrink-0" />
    </Link>
  );
}
