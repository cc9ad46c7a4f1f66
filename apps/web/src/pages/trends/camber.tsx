import type { ReactNode } from 'react';
import { CamberTrend } from '@/trends/camber-trend';
import { TrendsScreen } from '@/trends/trends-screen';

export default function CamberTrendPage(): ReactNode {
  return (
    <TrendsScreen>
      <CamberTrend />
    </TrendsScreen>
  );
}
