import type { ReactNode } from 'react';
import { CuringSheet } from '@/features/curing/curing-sheet';
import { PourScreen } from '@/features/pours/pour-screen';

export default function CuringPage(): ReactNode {
  return <PourScreen step="curing">{(file) => <CuringSheet file={file} />}</PourScreen>;
}
