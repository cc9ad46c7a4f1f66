import { ScanLine } from 'lucide-react';
import Router from 'next/router';
import { type ReactNode, useEffect } from 'react';
import { ButtonLink } from '@/ui/button';
import { listenForWedge } from './wedge';

/** Opens the camera. Being on every screen, it also listens for a hand scanner. */
export function ScanButton(): ReactNode {
  useEffect(() => listenForWedge((href) => void Router.push(href)), []);
  return <ButtonLink href="/scan/" variant="quiet" icon={ScanLine} aria-label="Scan a label" />;
}
