import { useMay } from '@/data/hooks/session';
import { useApi } from '@/data/hooks/use-api';
import { noteDefinitions } from '@/data/offline/seen-definitions';

const FIELD_OF_TYPE = { 'air-meter': 'airMeterId', thermometer: 'thermometerId' };

/** The fields of a fresh test that ask for a type of instrument which the plant does not list. */
export function useUnownedFields(): string[] {
  const usesLab = useApi(useMay('read-plant') ? '/lab' : undefined).data?.isInUse;
  const { data = [] } = useApi(usesLab ? '/lab/instruments' : undefined);
  const instruments = data.map(({ instrument }) => instrument);
  noteDefinitions(instruments);
  return Object.entries(FIELD_OF_TYPE)
    .filter(([type]) => !instruments.some((instrument) => instrument.data.type === type))
    .map(([, field]) => field);
}
