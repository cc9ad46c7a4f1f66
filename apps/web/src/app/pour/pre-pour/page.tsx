'use client';

import type { ReactNode } from 'react';
import { GateCard } from '@/gates/gate-card';
import { PourScreen } from '@/pours/pour-screen';

export default function PrePourPage(): ReactNode {
  return <PourScreen step="pre-pour">{(file) => <GateCard file={file} gate="pour" />}</PourScreen>;
}
