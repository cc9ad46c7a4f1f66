import { wordsOf } from './words';

/** Why something is not taken for a cure temperature, in the words of its warning. */
export const REASONS = {
  derived: 'by its name it was calculated or set, not measured',
  statistic: 'it is a statistic of other readings',
  ownHeat: 'it is the temperature of the logger itself',
  otherQuantity: 'by its name it is not a temperature',
  otherUnit: 'its unit is not °F or °C',
  counter: 'it counts the rows',
  state: 'it only switches between 0 and 1',
  text: 'it holds no readings',
  time: 'the times were taken from another column',
  unmarked: 'nothing shows that it is a temperature',
  sheet: 'it has readings, but it is hidden or is named as a summary or a list of events',
} as const;

export type Reason = keyof typeof REASONS;

/** What speaks for a temperature, strongest first: a unit, a word for one, a word for a sensor's place. */
export type Evidence = 'unit' | 'name' | 'place' | 'none';

/** Given in degrees, but not what a sensor measured. */
const DERIVED = anyOf(
  'dew ?(p|temp)|\\bdew\\b|\\bdp\\b|\\btd\\b|taupunkt|ros[ée]e|roc[ií]o|frost ?p|wet ?bulb|\\bwbt?\\b',
  'heat ?index|humidex|wind ?chill|feels like|apparent',
  'set ?(p(oi)?n?t|temp|val)|(^|temp\\w* )set\\b|\\b([wt]?sp|sv)\\b(?!-?\\d)|soll|consigne|target|desired',
  'alarm|limit|threshold|hysteresis|dead ?band|predict|forecast|\\b(program(med)?|profile|offset|error)$',
  'delta|Δ|∆|\\bdiff(erence|erential|erenz)?\\b|\\bd ?t$|gradient|\\b(rise|spread|range|change)$',
  '\\b(tc?|ch) ?\\d+ ?[-−] ?(tc?|ch) ?\\d|\\bminus\\b|\\bcore ?[-−] ?surface',
  '^[a-d] ?[-−] ?[a-d]$|^ramp$|^(soak|hold|ref(erence)?) temp\\w*$',
  '\\bstd|\\bsd$|\\bst ?dev|deviation|variance|\\brate\\b|\\bmkt\\b|datum temp',
  'maturity(?!.*(sensor|probe|meter|logger|temp))|\\bttf\\b|temp\\w*[ -]?(time )?factor|degree[ -]?(hour|day)',
);

/** Not a temperature, unless its unit says so. */
const OTHER_QUANTITY = anyOf(
  'humid|feucht|humedad|\\br\\.?h\\b|moist|%|percent|\\bpct\\b|\\bco2\\b|\\bph\\b|conductiv|resist',
  'volt|\\bv?batt?(ery|v)?\\b|\\bv(cc|dd|in)\\b|current|\\bamps?\\b|power|energy|\\brssi\\b|\\bsnr\\b|signal|packet',
  'strength|\\bpsi\\b|\\bmpa\\b|\\bage\\b|press(ure)?\\b|\\bbaro|strain|\\bload\\b|\\bforce\\b|\\bflow|\\blevel$',
  '\\blight\\b|\\blux\\b|intensity|illumin|solar|\\bwind\\b|\\brain|speed|latitude|longitude|altitude',
  'valve|damper|output|\\b(op|mv)\\b|duty|demand|relay|\\b(on|off|pos|position|open|heater|burner|fan|raw|adc)$',
  '\\b(step|segment|stage|phase|cycle|mode|state|code|counts?|counter|seq|sequence|quality)( ?(#|no\\.?|number))?$',
  'elapsed|duration|interval|remaining|uptime|status|event|logger(?! ?\\d)|\\bflag|\\bnotes?\\b|comment|remark|serial|\\bs\\/n\\b',
  '^(#|n[or°º]?\\.?|id|idx|index|row|line|item|place|scan|sweep|number|num|rec|record|ms|sec|unnamed.*)$',
  '^(record|rec|sample|point|reading|entry|batch|job|run)s? ?(#|no\\.?|number|id)$',
);

/** A word for a temperature, or for a sensor that measures nothing else. */
const TEMPERATURE = anyOf(
  '(?<!at)temp(?!late|o\\b)|\\btmp\\b|therm(o|istor)|温度|температур|\\bt\\/?c\\b|\\b(tc|t) ?\\d',
  '\\brtd|\\bpt ?100|\\bntc|ds18[bs]20|\\btype[ -]?[kjt]\\b|\\b[kjt][ -]type',
);

const PLACE = anyOf(
  '\\b(probe|sensor|pv|concrete|ambient|air|enclosure|core|surface|cent(er|re)|mid(dle|span)?|top|bottom)\\d*\\b',
  '\\b((live|dead) end|bed|girder|beam|flange|web|cyl(inder)?|mold|match ?cure)\\d*\\b',
);

const OWN_HEAT =
  /^p ?temp|\bcjc?\b|(cold|ref\w*) junction|\b(cpu|pcb|mcu|board|device|batt(ery)?|terminal) temp/i;

function anyOf(...patterns: string[]): RegExp {
  return new RegExp(patterns.join('|'), 'i');
}

/** `ValvePos` and `valve_pos` are two words each. */
export function spaced(name: string): string {
  return wordsOf(name).replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
}

export function namesTemperature(name: string): boolean {
  return TEMPERATURE.test(spaced(name));
}

export function namesOwnHeat(name: string): boolean {
  return OWN_HEAT.test(spaced(name));
}

export function evidenceIn(name: string, hasUnit: boolean): Evidence {
  if (hasUnit) return 'unit';
  if (namesTemperature(name)) return 'name';
  return PLACE.test(spaced(name)) ? 'place' : 'none';
}

/** What a name, without its unit, says against a temperature. */
export function objectionTo(name: string, isInDegrees: boolean): Reason | undefined {
  const words = spaced(name);
  if (DERIVED.test(words)) return 'derived';
  if (isInDegrees) return undefined;
  // The later word says what it is: "Valve temp" is a temperature, and "Temp valve" is not.
  const temperature = TEMPERATURE.exec(words);
  const rest = temperature ? `_${words.slice(temperature.index)}` : words;
  return OTHER_QUANTITY.test(rest) ? 'otherQuantity' : undefined;
}

/**
 * A file that marks some of its temperatures is taken to mark them all. Where it marks none, a unit
 * that the user gives, or that the preamble states, is the evidence.
 */
export function isEnough(evidence: Evidence, all: Evidence[]): boolean {
  if (all.includes('unit')) return evidence === 'unit' || evidence === 'name';
  return !all.includes('name') || evidence !== 'none';
}
