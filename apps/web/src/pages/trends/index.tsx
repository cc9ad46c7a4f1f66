import type { ReactNode } from 'react';
import { StrengthTrend } from '@/features/trends/strength-trend';
import { TrendsScreen } from '@/features/trends/trends-screen';

export default function StrengthTrendPage(): ReactNode {
  return (
    <TrendsScreen>
      <StrengthTrend />
    </TrendsScreen>
  );
}
