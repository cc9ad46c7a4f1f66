import { type ReactNode, useState } from 'react';
import { entries } from '@/components/offline/words';
import { useOutbox } from '@/data/hooks/use-outbox';
import { FrontDoor } from '@/features/people/front-door';
import { SignInScreen } from '@/features/people/sign-in-screen';
import { Button } from '@/ui/button';
import { Notice } from '@/ui/states';
import { ChoosePerson, usePeopleWithPins } from './choose-person';

/** What a device shows with nobody signed in: its PINs if it has any, and what still waits on it. */
export function LockedTablet(): ReactNode {
  const people = usePeopleWithPins();
  const waiting = useOutbox().data?.waiting.length ?? 0;
  const [wantsPassword, setWantsPassword] = useState(false);
  const isByPin = people.length > 0 && !wantsPassword;
  return (
    <>
      <aside
        aria-label="This device"
        className="absolute inset-x-0 top-0 flex flex-col items-center gap-2 p-2 empty:hidden"
      >
        {waiting > 0 && (
          <Notice tone="incomplete">
            {entries(waiting)} waiting on this device. Nothing is lost: sign in to send.
          </Notice>
        )}
        {people.length > 0 && wantsPassword && (
          <Button onClick={() => setWantsPassword(false)}>Use a PIN</Button>
        )}
      </aside>
      {isByPin ? (
        <FrontDoor title="Who are you?">
          <ChoosePerson people={people} />
          <Button variant="quiet" onClick={() => setWantsPassword(true)}>
            Sign in with a password
          </Button>
        </FrontDoor>
      ) : (
        <SignInScreen />
      )}
    </>
  );
}
