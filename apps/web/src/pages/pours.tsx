import { PlanPourButton } from '@/features/pours/plan-pour-button';
import { PourList } from '@/features/pours/pour-list';
import { Screen } from '@/ui/screen';
import type { ReactNode } from 'react';

export default function PoursPage(): ReactNode {
  return (
    <Screen title="Pours" actions={<PlanPourButton variant="primary" />}>
      <PourList />
    </Screen>
  );
}
