import { get, send } from '@/data/api/client';
import { useSearchParams } from '@/lib/address';
import { Button } from '@/ui/button';
import { Notice } from '@/ui/states';
import { useMutation, useQuery } from '@tanstack/react-query';
import { Factory, FlaskConical } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { FrontDoor } from '../front-door';
import { setUpToken } from '../set-up-token';
import { startAfresh } from '../start-afresh';
import { SetUpForm } from './set-up-form';

function MakingSample(): ReactNode {
  const { data } = useQuery({
    queryKey: ['sample-progress'],
    queryFn: () => get('/sample/progress'),
    refetchInterval: 500,
  });
  return (
    <FrontDoor title="Making the sample plant">
      <p role="status">
        Seven weeks of pours are being entered and judged, just as yours will be. The first time,
        this can take a minute.
      </p>
      <progress
        aria-label="Made so far"
        className="h-4 w-full accent-accent"
        value={data?.share || undefined}
      />
    </FrontDoor>
  );
}

export function FirstStart({ token }: { token: string }): ReactNode {
  const [isSettingUp, setSettingUp] = useState(useSearchParams().get('step') === 'set-up');
  const explore = useMutation({
    mutationFn: () => send('POST', '/sample', { token }),
    onSuccess() {
      setUpToken.keep(token);
      startAfresh();
    },
  });

  if (explore.isPending || explore.isSuccess) return <MakingSample />;
  if (isSettingUp) return <SetUpForm token={token} onBack={() => setSettingUp(false)} />;
  return (
    <FrontDoor title="Welcome">
      <p>The quality record of your precast plant: each measurement judged as it is taken.</p>
      <Button variant="primary" icon={Factory} onClick={() => setSettingUp(true)}>
        Set up my plant
      </Button>
      <Button icon={FlaskConical} onClick={() => explore.mutate()}>
        Explore a sample plant
      </Button>
      <p className="text-sm text-muted">
        The sample is synthetic and never mixes with your records. You can set up your plant
        afterward.
      </p>
      {explore.error && <Notice tone="fail">{explore.error.message}</Notice>}
    </FrontDoor>
  );
}
