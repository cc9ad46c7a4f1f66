/** What headings say, in the languages that loggers are sold in. */

const TIME_WORDS =
  'date|time|stamp|ts|clock|day|datum|zeit|uhrzeit|zeitstempel|fecha|hora|heure|data|ora|tijd|日期|时间|日時|時刻';
const TIME_QUALIFIERS = 'local|sample|reading|log|elapsed|utc|gmt|and|of';
const TIME_HEADING = new RegExp(
  `^(?:${TIME_QUALIFIERS})*(?:${TIME_WORDS})(?:${TIME_WORDS}|${TIME_QUALIFIERS})*$`,
);

export function isTimeHeading(text: string): boolean {
  const [beforeBracket = ''] = text.toLowerCase().split(/[([]/);
  return (
    !/\d:\d\d:|\d{4}[-/]/.test(text) && TIME_HEADING.test(beforeBracket.replace(/\P{L}/gu, ''))
  );
}

export const MENTIONS_TIME = /date|time|stamp|epoch|unix|datum|zeit|fecha|hora|heure|\bts\b|utc/i;

/** The first cell of a header row that describes the channels below it. */
export const DESCRIBES_CHANNELS =
  /^(units?|tag|ch|channel|name|sensor|description|property|location|type|kind)( ?(name|id|no\.?|comment))?:?$/i;

/** How a reading was reduced over its interval. */
export const PROCESSING = /^(min|max|avg|ave|smp|tot|std|wvc|inst|meas)\.?$/i;

export const SUMMARY =
  /^(min|max|minimum|maximum|av(e|g|erage)|mean|std|total|sum|count|summary|mkt)\b/i;

/** The heading of a column that says which sensor a row came from. */
export const NAMES_SENSOR =
  /^(sensor|channel|ch|probe|logger|device|thermocouple|tag|node|location|name|serial|parameter|variable|measurement|quantity|metric|fühler|kanal) ?(id|name|no\.?|number|#|serial( number)?|label|location|type)?$/i;

export const FAULT =
  /^([-+]?(nan|inf)|n\/?a|#.+[!a?]|open|err(or)?.*|o\.?l|over|under|burnout|[-+*]{2,}.*)$/i;

/** Underscores part words, as spaces do. */
export function wordsOf(heading: string): string {
  return heading.replaceAll('_', ' ').trim();
}
