import type { Rule } from '../limits';

// prettier-ignore
export const CURING_RULES = {
  peak: { id: 'curing.peak', title: 'Peak temperature', unit: 'F' },
  rise: { id: 'curing.rise', title: 'Rate of rise', unit: 'F/h' },
  preset: { id: 'curing.preset', title: 'Temperature during preset', unit: 'F' },
  cooling: { id: 'curing.cooling', title: 'Rate of cooling', unit: 'F/h' },
  minimum: { id: 'curing.minimum', title: 'Lowest temperature', unit: 'F' },
  spread: { id: 'curing.spread', title: 'Difference between sensors', unit: 'dF' },
  releaseTemperature: { id: 'curing.release-temperature', title: 'Temperature at release', unit: 'F' },
  coverage: { id: 'curing.coverage', title: 'Longest time without a reading', unit: 'min' },
  ambientReading: { id: 'curing.ambient-reading', title: 'Time to the nearest reading, in a cure without heat', unit: 'h' },
  earliestSet: { id: 'curing.earliest-set', title: 'Earliest initial set that needs no engineer', unit: 'h' },
  sensorCount: { id: 'curing.sensor-count', title: 'Sensors in the concrete', unit: '1' },
  sensorRange: { id: 'curing.sensor-range', title: 'Readings that are not sensor faults', unit: 'F' },
  cooled: { id: 'curing.cooled', title: 'Temperature at the end of the record (warning only)', unit: 'F' },
  heatWait: { id: 'curing.heat-wait', title: 'Wait before heat, unless initial set comes sooner', unit: 'h' },
  enclosureBeforeHeat: { id: 'curing.enclosure-before-heat', title: 'Enclosure air before heat', unit: 'F' },
  enclosureRise: { id: 'curing.enclosure-rise', title: 'Rate of rise of the enclosure air', unit: 'F/h' },
  enclosureHeated: { id: 'curing.enclosure-heated', title: 'Enclosure air until release strength', unit: 'F' },
  enclosurePlaces: { id: 'curing.enclosure-places', title: 'Places where the enclosure air is read', unit: '1' },
  leavingBed: { id: 'curing.leaving-bed', title: 'Warmer than the air on leaving the bed', unit: 'dF' },
  afterDetensioning: { id: 'shipping.after-detensioning', title: 'Time from detensioning to shipping', unit: 'h' },
} as const satisfies Record<string, Rule>;
