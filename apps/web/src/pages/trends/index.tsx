import type { ReactNode } from 'react';
import { StrengthTrend } from '@/trends/strength-trend';
import { TrendsScreen } from '@/trends/trends-screen';

export default function StrengthTrendPage(): ReactNode {
  return (
    <TrendsScreen>
      <StrengthTrend />
    </TrendsScreen>
  );
}
