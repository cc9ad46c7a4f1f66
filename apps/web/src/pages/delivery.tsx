import { useApi } from '@/data/hooks/use-api';
import { DeliveryScreen } from '@/features/deliveries/delivery-screen';
import { useIdInAddress } from '@/lib/use-id';
import { Loaded } from '@/ui/states';
import type { ReactNode } from 'react';

export default function DeliveryPage(): ReactNode {
  const query = useApi(`/deliveries/${useIdInAddress()}`);
  return <Loaded query={query}>{(delivery) => <DeliveryScreen delivery={delivery} />}</Loaded>;
}
