import type { ReactNode } from 'react';
import { BreakRoom } from '@/features/cylinders/break-room';
import { Screen } from '@/ui/screen';

export default function BreakRoomPage(): ReactNode {
  return (
    <Screen title="Break room" about="Tap a cylinder to enter its load.">
      <BreakRoom />
    </Screen>
  );
}
