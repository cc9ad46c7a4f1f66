import type { ReactNode } from 'react';
import { TrailScreen } from '@/features/binder/trail-screen';
import { useIdInAddress } from '@/lib/use-id';

export default function TrailPage(): ReactNode {
  return <TrailScreen pieceId={useIdInAddress()} />;
}
