import type { ReactNode } from 'react';
import { ElongationTrend } from '@/trends/elongation-trend';
import { TrendsScreen } from '@/trends/trends-screen';

export default function ElongationTrendPage(): ReactNode {
  return (
    <TrendsScreen>
      <ElongationTrend />
    </TrendsScreen>
  );
}
