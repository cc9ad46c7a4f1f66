import { DeliveryList } from '@/features/deliveries/delivery-list';
import { TruckloadLink } from '@/features/deliveries/truckload-link';
import { Screen } from '@/ui/screen';
import type { ReactNode } from 'react';

export default function DeliveriesPage(): ReactNode {
  return (
    <Screen title="Deliveries" actions={<TruckloadLink variant="primary" />}>
      <DeliveryList />
    </Screen>
  );
}
