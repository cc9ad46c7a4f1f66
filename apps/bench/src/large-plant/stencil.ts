const ID = '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}';
const HASH = '[0-9a-f]{64}';
const DAY = String.raw`\d{4}-\d\d-\d\d`;
const PROJECT_CODE = '[Jj]00000';
const NONCONFORMANCE_NUMBER = String.raw`<\d+>`;

const CHANGING = new RegExp(`(${[ID, HASH, DAY, PROJECT_CODE, NONCONFORMANCE_NUMBER].join('|')})`);

/** What stands in a copy for each id, hash, day, code and number of the model. */
export type Replacements = Map<string, string>;

/** A text that is cut once at everything that changes from copy to copy. */
export class Stencil {
  /** Fixed and changing parts take turns. */
  private readonly parts: string[];

  constructor(text: string) {
    this.parts = text.split(CHANGING);
  }

  get days(): string[] {
    return this.parts.filter((part, index) => index % 2 === 1 && RegExp(`^${DAY}$`).test(part));
  }

  fill(replacements: Replacements): string {
    let text = '';
    for (const [index, part] of this.parts.entries()) {
      text += index % 2 === 0 ? part : (replacements.get(part) ?? part);
    }
    return text;
  }
}
