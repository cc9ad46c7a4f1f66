import type { ReactNode } from 'react';
import { NonconformanceTrend } from '@/trends/nonconformance-trend';
import { TrendsScreen } from '@/trends/trends-screen';

export default function NonconformanceTrendPage(): ReactNode {
  return (
    <TrendsScreen>
      <NonconformanceTrend />
    </TrendsScreen>
  );
}
