import { ReadOnlyContext, useActor } from '@/data/hooks/session';
import { withheld } from '@/data/hooks/withheld';
import { useWatched } from '@/lib/watched';
import { type Permission, ROLE_NAMES } from '@castbook/contracts';
import { Lock } from 'lucide-react';
import { type ReactNode, use } from 'react';

/** The others hide whole views, or acts that nobody on the plant's staff would look for. */
const WHO_MAY: Partial<Record<Permission, string>> = {
  measure: 'Only the plant’s staff can enter or correct its records.',
  'set-up':
    'Only an engineer or an administrator can change projects, marks and the plant’s set-up.',
  decide: 'Only an engineer can decide a nonconformance, override a gate or change a limit.',
  audit: 'Only an engineer, an administrator or an inspector can check and export the ledger.',
  administer: 'Only an administrator can change people, backups and the plant’s settings.',
};

const BY_PIN =
  'you signed in with a PIN, which gives a technician’s powers only. A password sign-in gives those of your own role.';

/** At the foot of every page: why it lacks the buttons that `useMay` has hidden. */
export function MissingButtons(): ReactNode {
  const { role, byPin } = useActor();
  const wanted = useWatched(withheld);
  const reasons = Object.entries(WHO_MAY)
    .filter(([permission]) => wanted.includes(permission as Permission))
    .map(([, reason]) => reason);
  if (reasons.length === 0) return null;
  const because = byPin ? BY_PIN : `your role is ${ROLE_NAMES[role].toLowerCase()}.`;
  // An inspector's first reason covers the rest.
  const said = wanted.includes('measure') ? reasons.slice(0, 1) : reasons;
  return (
    <p className="mt-4 flex gap-2 text-sm text-muted print:hidden">
      <Lock aria-hidden className="mt-0.5 size-4 shrink-0" />
      <span>
        Some buttons are not shown here, because {because} {said.join(' ')}
      </span>
    </p>
  );
}

/** In the place of an engineer's button, where the staff would look for it to get on. */
export function NeedsEngineer({ label }: { label: string }): ReactNode {
  const { byPin, projectIds, role } = useActor();
  if (use(ReadOnlyContext) || projectIds !== null || role === 'inspector') return null;
  return (
    <span className="inline-flex items-center gap-1.5 self-center text-sm text-muted print:hidden">
      <Lock aria-hidden className="size-4 shrink-0" />
      {label} needs an engineer{byPin && '’s password, not a PIN'}.
    </span>
  );
}
