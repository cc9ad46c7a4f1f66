import { useDefinition } from '@/data/hooks/definitions';
import { MixScreen } from '@/features/concrete/mix-screen';
import { useIdInAddress } from '@/lib/use-id';
import { Loaded } from '@/ui/states';
import { mixKind } from '@castbook/records';
import type { ReactNode } from 'react';

export default function MixPage(): ReactNode {
  return (
    <Loaded query={useDefinition(mixKind, useIdInAddress())}>
      {(detail) => <MixScreen {...detail} />}
    </Loaded>
  );
}
