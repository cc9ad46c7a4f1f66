import { type Field, fieldsOf, markSchema, type ModelQuestion } from '@castbook/contracts';

type AskedField = ModelQuestion['field'];

/** Gives the user's answer about one mark, or notes that it must be asked. */
export type Ask = (field: AskedField, about: string) => string | undefined;

/** A field of a mark, as its own form asks for it. `path` may lead into a group. */
export function markField(path: string): AskedField {
  let field: Field | undefined;
  for (const name of path.split('.')) {
    field = (field?.fields ?? fieldsOf(markSchema)).find((each) => each.name === name);
  }
  if (!field) throw new Error(`A mark has no field ${path}.`);
  return { name: field.name, title: field.title, input: field.input, optional: false };
}

export function choiceField(
  name: string,
  title: string,
  options: Record<string, string>,
): AskedField {
  return { name, title, input: { type: 'choice', options }, optional: false };
}

/** What a model leaves open. Marks that lack the same thing share one question. */
export class Questions {
  private readonly byKey = new Map<string, ModelQuestion>();

  constructor(private readonly answers: Record<string, string> = {}) {}

  get all(): ModelQuestion[] {
    return [...this.byKey.values()];
  }

  forMark(mark: string): Ask {
    return (field, about) => {
      const key = `${field.name}: ${about}`;
      const given = this.answers[key]?.trim() || undefined;
      const isOffered =
        field.input.type !== 'choice' || Object.hasOwn(field.input.options, given ?? '');
      const answer = isOffered ? given : undefined;
      const question = this.byKey.get(key) ?? {
        key,
        about,
        field,
        marks: [],
        isAnswered: !!answer,
      };
      if (question.marks.at(-1) !== mark) question.marks.push(mark);
      this.byKey.set(key, question);
      return answer;
    };
  }
}
