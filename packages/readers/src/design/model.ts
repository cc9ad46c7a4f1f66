import { FILE_NAME, IfcAPI, LogLevel } from 'web-ifc';
import { damaged } from './damage';
import { Entity } from './entity';

/** 48 sides, which put a circle's area within 0.3%. */
const CIRCLE_SEGMENTS = 49;

/** A model that web-ifc holds open. */
export class Model {
  private constructor(
    private readonly api: IfcAPI,
    private readonly id: number,
  ) {}

  static async open(text: Uint8Array): Promise<Model> {
    const api = new IfcAPI();
    await api.Init();
    api.SetLogLevel(LogLevel.LOG_LEVEL_OFF);
    const id = orDamaged('it', () => api.OpenModel(text, { CIRCLE_SEGMENTS }));
    if (id < 0) throw damaged('its header cannot be read');
    return new Model(api, id);
  }

  /** Asks web-ifc about one entity. */
  ask<T>(entityId: number, question: (api: IfcAPI, modelId: number) => T): T {
    return orDamaged(`#${entityId}`, () => question(this.api, this.id));
  }

  get exporter(): string | undefined {
    const header = orDamaged('its header', () => this.api.GetHeaderLine(this.id, FILE_NAME));
    const names: string[] = [5, 4].map((at) => String(header?.arguments[at]?.value ?? '').trim());
    // Some exporters give a build number where the program's name belongs.
    return names.find((name) => /\p{L}{3}/u.test(name));
  }

  /** With those of its subtypes. */
  idsOf(type: number): number[] {
    return [...this.api.GetLineIDsWithType(this.id, type, true)];
  }

  *all(type: number): Generator<Entity> {
    for (const id of this.idsOf(type)) yield this.entity(id);
  }

  typeOf(id: number): string {
    return this.ask(id, (api) => api.GetNameFromTypeCode(api.GetLineType(this.id, id)));
  }

  entity(id: number): Entity {
    const line: unknown = this.ask(id, (api) => api.GetLine(this.id, id));
    return new Entity(id, this.typeOf(id), line);
  }

  /** What an entity's attributes refer to. */
  follow(entity: Entity | undefined, ...attributes: string[]): Entity[] {
    const ids = attributes.flatMap((attribute) => entity?.references(attribute) ?? []);
    return ids.map((id) => this.entity(id));
  }

  close(): void {
    this.api.CloseModel(this.id);
  }
}

function orDamaged<T>(what: string, read: () => T): T {
  try {
    return read();
  } catch {
    throw damaged(`${what} cannot be read`);
  }
}
