import type { ReactNode } from 'react';
import { PlanPourButton } from '@/pours/plan-pour-button';
import { PourList } from '@/pours/pour-list';
import { Screen } from '@/ui/screen';

export default function PoursPage(): ReactNode {
  return (
    <Screen title="Pours" actions={<PlanPourButton />}>
      <PourList />
    </Screen>
  );
}
