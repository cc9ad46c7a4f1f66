import type { ReactNode } from 'react';
import { NonconformanceTrend } from '@/features/trends/nonconformance-trend';
import { TrendsScreen } from '@/features/trends/trends-screen';

export default function NonconformanceTrendPage(): ReactNode {
  return (
    <TrendsScreen>
      <NonconformanceTrend />
    </TrendsScreen>
  );
}
