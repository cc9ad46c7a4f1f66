'use client';

import type { ReactNode } from 'react';
import { Button } from '@/ui/button';
import { Empty } from '@/ui/states';

export default function ScreenFault({ reset }: { reset: () => void }): ReactNode {
  return (
    <Empty title="This screen ran into a fault" action={<Button onClick={reset}>Try again</Button>}>
      Nothing that was saved is lost.
    </Empty>
  );
}
