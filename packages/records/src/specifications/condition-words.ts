import { LIMIT_FACTS } from '@castbook/contracts';
import { inUnit, say, type Condition, type Phrase } from '@castbook/engine';
import type { Demand } from './read-limit';

export function joinPhrases(phrases: Phrase[], separator: string): Phrase {
  const given = phrases.filter((phrase) => phrase.length > 0);
  return given.flatMap((phrase, index) => (index === 0 ? phrase : [separator, ...phrase]));
}

function conditionInWords(name: string, condition: Condition): Phrase {
  const { title = name, options = {}, unit = '1' } = LIMIT_FACTS[name] ?? {};
  if (typeof condition === 'boolean') return say`${options[condition ? 'yes' : 'no'] ?? title}`;
  if (typeof condition === 'string' || Array.isArray(condition)) {
    const names = [condition].flat().map((option) => options[option] ?? option);
    return say`${names.join(' / ')}`;
  }
  const { above, upTo } = condition;
  const ends = [
    above === undefined ? [] : say`above ${inUnit(above, unit)}`,
    upTo === undefined ? [] : say`up to ${inUnit(upTo, unit)}`,
  ];
  return say`${title} ${joinPhrases(ends, ' and ')}`;
}

/** "Double tee · Length up to 40 ft". Empty for a limit that always applies. */
export function conditionsInWords(when: Demand['when'] = {}): Phrase {
  const phrases = Object.entries(when).map(([name, each]) => conditionInWords(name, each));
  return joinPhrases(phrases, ' · ');
}
