import type { ReactNode } from 'react';
import { CuringSheet } from '@/curing/curing-sheet';
import { PourScreen } from '@/pours/pour-screen';

export default function CuringPage(): ReactNode {
  return <PourScreen step="curing">{(file) => <CuringSheet file={file} />}</PourScreen>;
}
