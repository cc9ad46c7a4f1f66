import { FORECASTS, type NoForecast, type Outlook } from '@castbook/engine';
import { CircleAlert, CircleDot, Telescope, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/ui/badge';

export const INTERVAL = `${FORECASTS.confidence}% interval`;

/** Never the word or the green of a pass: a forecast is no verdict. */
const OUTLOOKS = {
  out: { word: 'Likely out', tone: 'fail', icon: CircleAlert },
  'at-risk': { word: 'At risk', tone: 'incomplete', icon: TriangleAlert },
  within: { word: 'On course', tone: 'accent', icon: CircleDot },
  'no-limit': { word: 'No limit', tone: 'neutral', icon: undefined },
} as const;

export function OutlookBadge({ outlook }: { outlook?: Outlook }): ReactNode {
  if (!outlook) return null;
  const { word, ...look } = OUTLOOKS[outlook];
  return <Badge {...look}>{word}</Badge>;
}

interface ForecastNoteProps {
  /** What is forecast. */
  of: string;
  figure?: string;
  outlook?: Outlook;
  children: ReactNode;
}

/** Its dashed edge sets it apart from what was measured. */
export function ForecastNote({ of, figure, outlook, children }: ForecastNoteProps): ReactNode {
  return (
    <div
      role="note"
      aria-label={`Forecast: ${of}`}
      className="flex items-start gap-3 rounded-lg border border-dashed border-edge bg-card px-4 py-3"
    >
      <Telescope aria-hidden className="mt-0.5 size-5 shrink-0 text-accent" />
      <div className="flex min-w-0 flex-col gap-0.5">
        <p className="eyebrow">Forecast: {of}</p>
        {figure && (
          <p className="flex flex-wrap items-center gap-x-3 text-2xl font-bold">
            {figure} <OutlookBadge outlook={outlook} />
          </p>
        )}
        <div className="text-sm text-muted">{children}</div>
      </div>
    </div>
  );
}

/** `cases` says what is counted: "earlier cures of this mix". */
export function notEnough({ sampleSize, needed }: NoForecast, cases: string): string {
  if (needed) return `Not enough history. It needs ${needed} ${cases}, and has ${sampleSize}.`;
  return `Not enough history. The ${sampleSize} ${cases} are too alike to show how strength grows.`;
}
