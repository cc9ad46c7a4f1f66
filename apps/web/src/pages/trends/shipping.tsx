import type { ReactNode } from 'react';
import { ShippingOutlook } from '@/features/forecasts/shipping-outlook';
import { TrendsScreen } from '@/features/trends/trends-screen';

export default function ShippingOutlookPage(): ReactNode {
  return (
    <TrendsScreen>
      <ShippingOutlook />
    </TrendsScreen>
  );
}
