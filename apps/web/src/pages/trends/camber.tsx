import type { ReactNode } from 'react';
import { CamberTrend } from '@/features/trends/camber-trend';
import { TrendsScreen } from '@/features/trends/trends-screen';

export default function CamberTrendPage(): ReactNode {
  return (
    <TrendsScreen>
      <CamberTrend />
    </TrendsScreen>
  );
}
