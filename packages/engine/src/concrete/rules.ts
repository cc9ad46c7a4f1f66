import type { Rule } from '../limits';

export const CONCRETE_RULES = {
  slump: { id: 'concrete.slump', title: 'Slump', unit: 'in' },
  slumpFlow: { id: 'concrete.slump-flow', title: 'Slump flow', unit: 'in' },
  // These two are read in seconds and millimeters by US and SI plants alike, so neither is converted.
  t50Seconds: { id: 'concrete.t50', title: 'T50 (seconds)', unit: '1' },
  penetrationMm: { id: 'concrete.penetration', title: 'Penetration (mm)', unit: '1' },
  stabilityIndex: { id: 'concrete.stability-index', title: 'Visual stability index', unit: '1' },
  jRing: { id: 'concrete.j-ring', title: 'J-ring difference', unit: 'in' },
  air: { id: 'concrete.air', title: 'Air content', unit: '%' },
  unitWeight: { id: 'concrete.unit-weight', title: 'Unit weight', unit: 'pcf' },
  temperature: { id: 'concrete.temperature', title: 'Placing temperature', unit: 'F' },
  waterRatio: { id: 'concrete.water-ratio', title: 'Water-cementitious ratio', unit: '1' },
  loadsTested: { id: 'concrete.loads-tested', title: 'Share of loads tested for air', unit: '%' },
  batchWater: { id: 'concrete.batch-water', title: 'Batch water', unit: 'gal' },
} as const satisfies Record<string, Rule>;
