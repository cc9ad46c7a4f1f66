import type { KeyFigure, KeyResult } from '@castbook/records';
import type { ReactNode } from 'react';
import { VerdictIcon } from '@/components/judgements/verdict';
import { useShow } from '@/data/hooks/session';
import { Badge } from '@/ui/badge';

export function ResultValue({ result }: { result: KeyResult }): ReactNode {
  const show = useShow();
  return (
    <span className="flex flex-wrap items-center gap-x-1.5">
      <span className="font-bold figure whitespace-nowrap">{show.phrase(result.value)}</span>
      {result.verdict ? <VerdictIcon verdict={result.verdict} /> : <Badge>Not judged</Badge>}
    </span>
  );
}

/** A line that broke inside 1 1/2" would read as two figures. */
function withWholeFractions(text: string): string {
  return text.replace(/(\d) (?=\d+\/\d)/g, '$1\u00a0');
}

function Figure({ figure: { title, required, results } }: { figure: KeyFigure }): ReactNode {
  const show = useShow();
  return (
    <div className="flex flex-col gap-1 rounded-lg bg-sunken p-3">
      <dt className="eyebrow">{title}</dt>
      {required && <dd className="text-sm">{show.phrase(required)} required</dd>}
      {results.map((result, index) => (
        <dd key={index} className="text-xl">
          <ResultValue result={result} />
          <span className="block text-sm text-muted">
            {withWholeFractions(show.phrase(result.about))}
          </span>
        </dd>
      ))}
      {results.length === 0 && <dd className="text-muted">No result yet</dd>}
    </div>
  );
}

export function KeyFigures({ figures }: { figures: KeyFigure[] }): ReactNode {
  return (
    <dl className="grid grid-cols-[repeat(auto-fit,minmax(9.5rem,1fr))] gap-2">
      {figures.map((figure, index) => (
        <Figure key={index} figure={figure} />
      ))}
    </dl>
  );
}
