import type { ReactNode } from 'react';
import { PlanPourButton } from '@/features/pours/plan-pour-button';
import { PourList } from '@/features/pours/pour-list';
import { Screen } from '@/ui/screen';

export default function PoursPage(): ReactNode {
  return (
    <Screen title="Pours" actions={<PlanPourButton />}>
      <PourList />
    </Screen>
  );
}
