/** The mark that web-ifc puts on a reference to another entity. */
const REFERENCE = 5;

function fieldOf(holder: unknown, name: string): unknown {
  return typeof holder === 'object' && holder !== null ? Reflect.get(holder, name) : undefined;
}

export interface Measure {
  /** Such as `IFCLENGTHMEASURE`. */
  type: string;
  value: string | number | boolean;
}

/** One line of a model. An attribute that is unset, or that its schema lacks, is `undefined`. */
export class Entity {
  constructor(
    readonly id: number,
    /** Such as `IfcBeam`. */
    readonly type: string,
    private readonly line: unknown,
  ) {}

  /** Of a list, the first. */
  measure(attribute: string): Measure | undefined {
    const [held] = this.list(attribute);
    const value = typeof held === 'number' ? held : fieldOf(held, 'value');
    if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'boolean') {
      return undefined;
    }
    return { type: String(fieldOf(held, 'name')), value };
  }

  text(attribute: string): string | undefined {
    const value = this.measure(attribute)?.value;
    return (typeof value === 'string' && value.trim()) || undefined;
  }

  number(attribute: string): number | undefined {
    const value = Number(this.measure(attribute)?.value);
    return Number.isFinite(value) ? value : undefined;
  }

  references(attribute: string): number[] {
    return this.list(attribute)
      .filter((held) => fieldOf(held, 'type') === REFERENCE)
      .map((held) => Number(fieldOf(held, 'value')))
      .filter((id) => id > 0);
  }

  private list(attribute: string): unknown[] {
    const held = fieldOf(this.line, attribute);
    const inner = fieldOf(held, 'value');
    return [Array.isArray(inner) ? inner : held].flat();
  }
}
