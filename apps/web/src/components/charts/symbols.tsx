import type { ReactNode } from 'react';

export const LINE_LOOKS = {
  joining: 'stroke-edge fill-none stroke-1',
  centre: 'stroke-muted fill-none stroke-[1.5]',
  derived: 'stroke-accent fill-none stroke-[2.5]',
  target: 'stroke-pass fill-none stroke-2 [stroke-dasharray:2_4]',
  control: 'stroke-incomplete fill-none stroke-2 [stroke-dasharray:8_5]',
  limit: 'stroke-fail fill-none stroke-2',
};

export type LineLook = keyof typeof LINE_LOOKS;

/** Each has a shape of its own, so that none is told by colour alone. */
export const POINT_SYMBOLS = {
  plain: <circle r={4.5} className="fill-ink stroke-card stroke-1" />,
  hollow: <circle r={4} className="fill-card stroke-ink stroke-2" />,
  signal: <path d="M0 -8L7.5 6H-7.5Z" className="fill-incomplete stroke-card stroke-1" />,
  fail: <path d="M-6 -6L6 6M6 -6L-6 6" className="stroke-fail stroke-[3.5]" />,
} satisfies Record<string, ReactNode>;

export type PointLook = keyof typeof POINT_SYMBOLS;
