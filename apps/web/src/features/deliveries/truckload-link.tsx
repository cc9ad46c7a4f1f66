import { useMay } from '@/data/hooks/session';
import { ButtonLink } from '@/ui/button';
import { Truck } from 'lucide-react';
import type { ReactNode } from 'react';
import { truckloadHref } from './links';

export function TruckloadLink({ variant }: { variant?: 'primary' }): ReactNode {
  if (!useMay('measure')) return null;
  return (
    <ButtonLink href={truckloadHref()} icon={Truck} variant={variant}>
      Ship a truckload
    </ButtonLink>
  );
}
