import type { ReactNode } from 'react';
import { useSearchParams } from '@/data/address';
import { useIdInAddress } from '@/data/use-id';
import { TraceScreen } from '@/equipment/trace-screen';

export default function TracePage(): ReactNode {
  const heat = useSearchParams().get('heat');
  const id = useIdInAddress();
  return heat ? <TraceScreen key={heat} heat={heat} /> : <TraceScreen key={id} definitionId={id} />;
}
