import { instantOf, type Instant } from '@castbook/engine';
import type { LoggerChannel, TemperatureUnit } from './logger-file';

export interface ChannelSummary {
  name: string;
  unit: TemperatureUnit;
  count: number;
  first: Instant;
  last: Instant;
  min: number;
  max: number;
  faults: number;
}

export function summarizeChannel(channel: LoggerChannel): ChannelSummary {
  const { name, unit, times, values, faults } = channel;
  return {
    name,
    unit,
    count: values.length,
    first: instantOf(times[0] ?? NaN),
    last: instantOf(times.at(-1) ?? NaN),
    min: values.reduce((least, value) => Math.min(least, value)),
    max: values.reduce((most, value) => Math.max(most, value)),
    faults,
  };
}
