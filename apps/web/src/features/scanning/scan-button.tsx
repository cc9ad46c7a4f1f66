import { ButtonLink } from '@/ui/button';
import { ScanLine } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { followScan } from './scans';
import { listenForWedge } from './wedge';

/** Opens the camera. Being on every screen, it also listens for a hand scanner. */
export function ScanButton(): ReactNode {
  useEffect(() => listenForWedge(followScan), []);
  return <ButtonLink href="/scan/" variant="quiet" icon={ScanLine} aria-label="Scan a label" />;
}
