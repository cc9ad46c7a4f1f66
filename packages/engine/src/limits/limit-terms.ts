import { baseOf } from '../quantities';
import { type Citation, type Limit, needsConfirming } from './limit';

/** One of a limit's further figures, in base units. */
export function limitTerm(limit: Limit, name: string): number | undefined {
  const term = limit.terms?.[name];
  return term && baseOf(term);
}

/** A source with its mark, for a warning or a line of working. */
export function citeInWords(citation: Omit<Citation, 'specification'>): string {
  const { source, mark } = citation;
  const caution = needsConfirming({ specification: '', ...citation });
  if (caution) return `${source}, not yet checked against the manual`;
  return `${source}, ${citation.confirmed ? 'checked by the plant’s engineer' : mark}`;
}
