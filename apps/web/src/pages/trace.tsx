import type { ReactNode } from 'react';
import { TraceScreen } from '@/features/equipment/trace-screen';
import { useSearchParams } from '@/lib/address';
import { useIdInAddress } from '@/lib/use-id';

export default function TracePage(): ReactNode {
  const heat = useSearchParams().get('heat');
  const welder = useSearchParams().get('welder');
  const id = useIdInAddress();
  if (welder) return <TraceScreen key={welder} welder={welder} />;
  return heat ? <TraceScreen key={heat} heat={heat} /> : <TraceScreen key={id} definitionId={id} />;
}
