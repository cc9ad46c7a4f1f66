import { Screen } from '@/ui/screen';
import Router from 'next/router';
import { type ReactNode, useRef } from 'react';
import { Viewfinder } from './viewfinder';

export function ScanScreen(): ReactNode {
  const isLeaving = useRef(false);
  // The camera may pass over the next label while the first one's screen loads.
  const open = (href: string): void => {
    if (!isLeaving.current) void Router.push(href);
    isLeaving.current = true;
  };
  return (
    <Screen
      title="Scan a label"
      about="A piece’s label opens the piece, and a cylinder’s opens its break."
    >
      <Viewfinder onScan={open} />
      <p className="text-muted">A hand scanner that types like a keyboard works on every screen.</p>
    </Screen>
  );
}
