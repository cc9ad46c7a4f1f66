import type { ReactNode } from 'react';
import { ElongationTrend } from '@/features/trends/elongation-trend';
import { TrendsScreen } from '@/features/trends/trends-screen';

export default function ElongationTrendPage(): ReactNode {
  return (
    <TrendsScreen>
      <ElongationTrend />
    </TrendsScreen>
  );
}
