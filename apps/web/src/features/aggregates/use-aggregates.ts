import { PICKER_QUERY } from '@/data/api/client';
import { useDefinitions } from '@/data/hooks/definitions';
import { useLabRecords } from '@/data/hooks/lab-records';
import type { Fetched } from '@/ui/states';
import {
  Definitions,
  type MoistureTest,
  moistureTestKind,
  type SieveAnalysis,
  sieveAnalysisKind,
  type Stockpile,
  stockpileKind,
} from '@castbook/records';

export interface Aggregates {
  stockpiles: Stockpile[];
  definitions: Definitions;
  /** The latest first, as are the moisture tests. */
  analyses: SieveAnalysis[];
  moistures: MoistureTest[];
  /** There are older tests than these. */
  hasMore: boolean;
}

/** The stockpiles in use and the recent tests, online or not. */
export function useAggregates(): Fetched<Aggregates> {
  const piles = useDefinitions(stockpileKind, PICKER_QUERY);
  const analyses = useLabRecords(sieveAnalysisKind);
  const moistures = useLabRecords(moistureTestKind);
  const queries = [piles, analyses, moistures];
  const error = queries.find((query) => query.error)?.error ?? null;
  const refetch = (): void => queries.forEach((query) => query.refetch());
  if (!piles.data || !analyses.data || !moistures.data) return { data: undefined, error, refetch };

  const { items, referenced } = piles.data;
  const named = [...analyses.data.definitions.list, ...moistures.data.definitions.list];
  const data = {
    stockpiles: items,
    definitions: new Definitions([...named, ...referenced, ...items]),
    analyses: analyses.data.records,
    moistures: moistures.data.records,
    hasMore: analyses.data.hasMore || moistures.data.hasMore,
  };
  return { data, error, refetch };
}
