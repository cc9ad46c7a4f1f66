import { type NextAction, nextActionOf, type PourFile } from '@castbook/records';
import clsx from 'clsx';
import { ArrowRight } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { useGateTime } from '@/components/forms/work-time';
import { useMay, useShow } from '@/data/hooks/session';
import { stepHref } from '@/lib/routes';
import { Link } from '@/ui/link';

function useNextAction(file: PourFile): NextAction | undefined {
  const at = useGateTime(file);
  return useMemo(() => nextActionOf(file, at), [file, at]);
}

interface ActionLinkProps {
  file: PourFile;
  action: NextAction;
  className: string;
}

function ActionLink({ file, action, className }: ActionLinkProps): ReactNode {
  const show = useShow();
  const piece = file.definitions.withId(action.pieceId ?? '');

  return (
    <Link
      href={stepHref(file.id, action)}
      className={clsx(
        'flex min-h-16 items-center gap-3 rounded-lg px-4 py-2 hover:brightness-105',
        className,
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

/** The one obvious thing to do next on a pour, as a large link to where it is done. */
export function NextActionLink({ file }: { file: PourFile }): ReactNode {
  const action = useNextAction(file);
  // For an inspector it is news, and not a call to act.
  const toDo = useMay('measure') ? 'bg-accent text-on-accent' : 'bg-sunken text-ink';
  if (!action) return null;
  const look = action.isBlocked ? 'bg-fail-wash text-fail' : toDo;
  return <ActionLink {...{ file, action }} className={look} />;
}

/** At the foot of a step's screen, whose address is `from`: the way on, if it lies elsewhere. */
export function OnwardLink({ file, from }: { file: PourFile; from: string }): ReactNode {
  const action = useNextAction(file);
  const mayMeasure = useMay('measure');
  // What blocks the pour stands at the top of the screen already.
  if (!mayMeasure || !action || action.isBlocked || stepHref(file.id, action) === from) return null;
  return (
    <ActionLink
      {...{ file, action }}
      className="border border-accent bg-card text-accent print:hidden"
    />
  );
}
