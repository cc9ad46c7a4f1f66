import { ScanLine } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useEffect, type ReactNode } from 'react';
import { ButtonLink } from '@/ui/button';
import { listenForWedge } from './wedge';

/** Opens the camera. Being on every screen, it also listens for a hand scanner. */
export function ScanButton(): ReactNode {
  const router = useRouter();
  useEffect(() => listenForWedge((href) => router.push(href)), [router]);
  return <ButtonLink href="/scan/" variant="quiet" icon={ScanLine} aria-label="Scan a label" />;
}
