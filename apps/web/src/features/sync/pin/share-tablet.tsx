import { useQueryClient } from '@tanstack/react-query';
import { KeyRound, Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { useActor } from '@/data/hooks/session';
import { worksOffline } from '@/data/offline/held-files';
import { Button } from '@/ui/button';
import { DialogButton } from '@/ui/dialog';
import { ChoosePerson, lockTablet, usePeopleWithPins } from './choose-person';
import { PinForm } from './pin-form';
import { setPin } from './pins';

/** For the account dialog: hand the tablet on, lock it, or choose a PIN for it. */
export function ShareTablet(): ReactNode {
  const actor = useActor();
  const queries = useQueryClient();
  const people = usePeopleWithPins();
  const others = people.filter((person) => person.actor.id !== actor.id);
  const hasPin = others.length < people.length;
  const canSetPin = worksOffline(actor) && !actor.byPin && !actor.plant.isSample;
  if (!canSetPin && people.length === 0) return null;

  return (
    <section aria-label="Shared tablet" className="flex flex-col gap-3 rounded-lg border p-3">
      <h3 className="font-bold">{others.length > 0 ? 'Switch user' : 'Shared tablet'}</h3>
      {others.length > 0 && <ChoosePerson people={others} />}
      <p className="text-sm text-muted">
        {actor.byPin
          ? 'You switched in by PIN, so you can measure and plan. For anything else, sign in with your password.'
          : 'With a PIN you can take this device over in the yard, with no network. Each entry keeps its author.'}
      </p>
      <div className="flex flex-wrap gap-2">
        {canSetPin && (
          <DialogButton icon={KeyRound} label={hasPin ? 'Change my PIN' : 'Set my PIN'}>
            {(close) => (
              <PinForm
                label="New PIN, 4 to 8 digits, for this device only"
                submitLabel="Set PIN"
                onSubmit={(pin) => setPin(actor, pin).then(close)}
              />
            )}
          </DialogButton>
        )}
        {hasPin && (
          <Button icon={Lock} onClick={() => lockTablet(queries)}>
            Lock the tablet
          </Button>
        )}
      </div>
    </section>
  );
}
