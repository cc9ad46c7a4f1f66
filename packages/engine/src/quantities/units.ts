const KN_PER_KIP = 4.4482216152605;
const MM_PER_IN = 25.4;
const LB_PER_KG = 1 / 0.45359237;
const LB_PER_KN = 1000 / KN_PER_KIP;
const PSI_PER_MPA = (LB_PER_KN / 1000) * MM_PER_IN ** 2;
const FT_PER_M = 1000 / MM_PER_IN / 12;
const LITRES_PER_GALLON = 3.785411784;

interface UnitDefinition {
  dimension: string;
  /** Base units in one of this unit. */
  factor: number;
  /** The base value at this unit's zero. */
  offset?: number;
  symbol: string;
  /** The most decimals worth showing. */
  decimals: number;
  /** The unit that the other system shows instead. */
  us?: string;
  si?: string;
}

/** The base units are consistent (lb, in, psi), so formulas need no conversion factors. */
// prettier-ignore
const DEFINITIONS = {
  in: { dimension: 'length', factor: 1, symbol: 'in', decimals: 3, si: 'mm' },
  ft: { dimension: 'length', factor: 12, symbol: 'ft', decimals: 2, si: 'm' },
  mm: { dimension: 'length', factor: 1 / MM_PER_IN, symbol: 'mm', decimals: 1, us: 'in' },
  cm: { dimension: 'length', factor: 10 / MM_PER_IN, symbol: 'cm', decimals: 2, us: 'in' },
  m: { dimension: 'length', factor: 1000 / MM_PER_IN, symbol: 'm', decimals: 3, us: 'ft' },
  in2: { dimension: 'area', factor: 1, symbol: 'in²', decimals: 3, si: 'mm2' },
  mm2: { dimension: 'area', factor: MM_PER_IN ** -2, symbol: 'mm²', decimals: 1, us: 'in2' },
  cm2: { dimension: 'area', factor: (10 / MM_PER_IN) ** 2, symbol: 'cm²', decimals: 2, us: 'in2' },
  m2: { dimension: 'area', factor: (1000 / MM_PER_IN) ** 2, symbol: 'm²', decimals: 4, us: 'in2' },
  in4: { dimension: 'inertia', factor: 1, symbol: 'in⁴', decimals: 0, si: 'mm4' },
  mm4: { dimension: 'inertia', factor: MM_PER_IN ** -4, symbol: 'mm⁴', decimals: 0, us: 'in4' },
  cm4: { dimension: 'inertia', factor: (10 / MM_PER_IN) ** 4, symbol: 'cm⁴', decimals: 0, us: 'in4' },
  m4: { dimension: 'inertia', factor: (1000 / MM_PER_IN) ** 4, symbol: 'm⁴', decimals: 6, us: 'in4' },
  lb: { dimension: 'force', factor: 1, symbol: 'lb', decimals: 0, si: 'kN' },
  kip: { dimension: 'force', factor: 1000, symbol: 'kip', decimals: 2, si: 'kN' },
  N: { dimension: 'force', factor: LB_PER_KN / 1000, symbol: 'N', decimals: 0, us: 'lb' },
  kN: { dimension: 'force', factor: LB_PER_KN, symbol: 'kN', decimals: 1, us: 'kip' },
  psi: { dimension: 'stress', factor: 1, symbol: 'psi', decimals: 0, si: 'MPa' },
  ksi: { dimension: 'stress', factor: 1000, symbol: 'ksi', decimals: 3, si: 'MPa' },
  kPa: { dimension: 'stress', factor: PSI_PER_MPA / 1000, symbol: 'kPa', decimals: 0, us: 'psi' },
  bar: { dimension: 'stress', factor: PSI_PER_MPA / 10, symbol: 'bar', decimals: 1, us: 'psi' },
  MPa: { dimension: 'stress', factor: PSI_PER_MPA, symbol: 'MPa', decimals: 2, us: 'psi' },
  GPa: { dimension: 'stress', factor: PSI_PER_MPA * 1000, symbol: 'GPa', decimals: 1, us: 'ksi' },
  'lb-in': { dimension: 'moment', factor: 1, symbol: 'lb·in', decimals: 0, si: 'kN-m' },
  'kip-in': { dimension: 'moment', factor: 1000, symbol: 'kip·in', decimals: 1, si: 'kN-m' },
  'kip-ft': { dimension: 'moment', factor: 12_000, symbol: 'kip·ft', decimals: 1, si: 'kN-m' },
  'kN-m': { dimension: 'moment', factor: LB_PER_KN * FT_PER_M * 12, symbol: 'kN·m', decimals: 1, us: 'kip-ft' },
  'lb/in': { dimension: 'lineLoad', factor: 1, symbol: 'lb/in', decimals: 1, si: 'kN/m' },
  plf: { dimension: 'lineLoad', factor: 1 / 12, symbol: 'plf', decimals: 1, si: 'kN/m' },
  klf: { dimension: 'lineLoad', factor: 1000 / 12, symbol: 'klf', decimals: 3, si: 'kN/m' },
  'kN/m': { dimension: 'lineLoad', factor: LB_PER_KN / FT_PER_M / 12, symbol: 'kN/m', decimals: 2, us: 'plf' },
  'kg/m': { dimension: 'lineLoad', factor: LB_PER_KG / FT_PER_M / 12, symbol: 'kg/m', decimals: 0, us: 'plf' },
  pcf: { dimension: 'density', factor: 1, symbol: 'pcf', decimals: 1, si: 'kg/m3' },
  kcf: { dimension: 'density', factor: 1000, symbol: 'kcf', decimals: 3, si: 'kg/m3' },
  'kg/m3': { dimension: 'density', factor: LB_PER_KG / FT_PER_M ** 3, symbol: 'kg/m³', decimals: 0, us: 'pcf' },
  'kN/m3': { dimension: 'density', factor: LB_PER_KN / FT_PER_M ** 3, symbol: 'kN/m³', decimals: 2, us: 'pcf' },
  lbm: { dimension: 'mass', factor: 1, symbol: 'lb', decimals: 1, si: 'kg' },
  kg: { dimension: 'mass', factor: LB_PER_KG, symbol: 'kg', decimals: 1, us: 'lbm' },
  g: { dimension: 'mass', factor: LB_PER_KG / 1000, symbol: 'g', decimals: 1 },
  gal: { dimension: 'volume', factor: 1, symbol: 'gal', decimals: 1, si: 'L' },
  L: { dimension: 'volume', factor: 1 / LITRES_PER_GALLON, symbol: 'L', decimals: 1, us: 'gal' },
  floz: { dimension: 'volume', factor: 1 / 128, symbol: 'fl oz', decimals: 1, si: 'mL' },
  mL: { dimension: 'volume', factor: 1 / LITRES_PER_GALLON / 1000, symbol: 'mL', decimals: 0, us: 'floz' },
  yd3: { dimension: 'volume', factor: 46_656 / 231, symbol: 'yd³', decimals: 2, si: 'm3' },
  m3: { dimension: 'volume', factor: 1000 / LITRES_PER_GALLON, symbol: 'm³', decimals: 2, us: 'yd3' },
  F: { dimension: 'temperature', factor: 1, symbol: '°F', decimals: 1, si: 'C' },
  C: { dimension: 'temperature', factor: 1.8, offset: 32, symbol: '°C', decimals: 1, us: 'F' },
  dF: { dimension: 'temperatureChange', factor: 1, symbol: '°F', decimals: 1, si: 'dC' },
  dC: { dimension: 'temperatureChange', factor: 1.8, symbol: '°C', decimals: 1, us: 'dF' },
  'F/h': { dimension: 'temperatureRate', factor: 1, symbol: '°F/h', decimals: 1, si: 'C/h' },
  'C/h': { dimension: 'temperatureRate', factor: 1.8, symbol: '°C/h', decimals: 1, us: 'F/h' },
  'F*h': { dimension: 'maturity', factor: 1, symbol: '°F·h', decimals: 0, si: 'C*h' },
  'C*h': { dimension: 'maturity', factor: 1.8, symbol: '°C·h', decimals: 0, us: 'F*h' },
  min: { dimension: 'duration', factor: 1 / 60, symbol: 'min', decimals: 0 },
  h: { dimension: 'duration', factor: 1, symbol: 'h', decimals: 1 },
  d: { dimension: 'duration', factor: 24, symbol: 'days', decimals: 1 },
  month: { dimension: 'months', factor: 1, symbol: 'months', decimals: 1 },
  deg: { dimension: 'angle', factor: 1, symbol: '°', decimals: 2 },
  rad: { dimension: 'angle', factor: 180 / Math.PI, symbol: 'rad', decimals: 4 },
  '%': { dimension: 'percent', factor: 1, symbol: '%', decimals: 2 },
  '1': { dimension: 'ratio', factor: 1, symbol: '', decimals: 3 },
} as const satisfies Record<string, UnitDefinition>;

export type Unit = keyof typeof DEFINITIONS;
export type DimensionOf<U extends Unit> = (typeof DEFINITIONS)[U]['dimension'];
export type Dimension = DimensionOf<Unit>;
export type UnitSystem = 'us' | 'si';

export const UNITS: Record<Unit, UnitDefinition> = DEFINITIONS;

/** The unit in which a user of `system` sees and types what others see in `unit`. */
export function unitFor(unit: Unit, system: UnitSystem): Unit {
  return (UNITS[unit][system] as Unit | undefined) ?? unit;
}

/** Every unit that measures the same thing as `unit`, the base unit first. */
export function unitsLike(unit: Unit): Unit[] {
  const all = Object.keys(UNITS) as Unit[];
  return all.filter((other) => UNITS[other].dimension === UNITS[unit].dimension);
}

export function isMetricUnit(unit: Unit): boolean {
  return UNITS[unit].us !== undefined;
}
