import Router from 'next/router';
import { useEffect } from 'react';

let taker: ((href: string) => void) | undefined;

/** A scanned label opens its screen, unless the screen in view has a use for it. */
export function followScan(href: string): void {
  if (taker) taker(href);
  else void Router.push(href);
}

/** While the caller is on the screen, it gets what a hand scanner reads. */
export function useScans(onScan: (href: string) => void): void {
  useEffect(() => {
    taker = onScan;
    return () => {
      taker = undefined;
    };
  });
}
