import type { ReactNode } from 'react';
import { ShippingOutlook } from '@/forecasts/shipping-outlook';
import { TrendsScreen } from '@/trends/trends-screen';

export default function ShippingOutlookPage(): ReactNode {
  return (
    <TrendsScreen>
      <ShippingOutlook />
    </TrendsScreen>
  );
}
