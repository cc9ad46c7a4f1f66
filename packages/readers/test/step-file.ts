export type Schema = 'IFC2X3' | 'IFC4' | 'IFC4X3_ADD2';

export function real(value: number): string {
  return value.toFixed(10).replace(/0+$/, '');
}

export function quoted(text: string): string {
  const escaped = text
    .replace(/['\\]/g, '$&$&')
    .replace(
      /[^ -~]/g,
      (one) => `\\X2\\${one.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}\\X0\\`,
    );
  return `'${escaped}'`;
}

/** The numbered lines of a synthetic model. */
export class StepFile {
  private readonly lines: string[] = [];

  constructor(readonly schema: Schema) {}

  /** Writes an entity, and gives the reference to it. */
  add(entity: string): string {
    const reference = `#${this.lines.length + 1}`;
    this.lines.push(`${reference}=${entity};`);
    return reference;
  }

  /** Writes an entity that begins with a GUID and an owner. */
  rooted(type: string, rest: string, guid = String(this.lines.length).padStart(22, '0')): string {
    return this.add(`${type}(${quoted(guid)},$,${rest})`);
  }

  point(...coordinates: number[]): string {
    return this.add(`IFCCARTESIANPOINT((${coordinates.map(real)}))`);
  }

  direction(...ratios: number[]): string {
    return this.add(`IFCDIRECTION((${ratios.map(real)}))`);
  }

  axes(origin = [0, 0, 0], z = [0, 0, 1], x = [1, 0, 0]): string {
    const parts = [this.point(...origin), this.direction(...z), this.direction(...x)];
    return this.add(`IFCAXIS2PLACEMENT3D(${parts})`);
  }

  polyline(points: number[][]): string {
    return this.add(`IFCPOLYLINE((${points.map((point) => this.point(...point))}))`);
  }

  /** Each value is as IFC writes it, such as `IFCLABEL('C1')`, with its unit after it if any. */
  propertySet(name: string, values: Record<string, string | string[]>): string {
    const properties = Object.entries(values).map(([key, given]) => {
      const [value, unit = '$'] = [given].flat();
      return this.add(`IFCPROPERTYSINGLEVALUE(${quoted(key)},$,${value},${unit})`);
    });
    return this.rooted('IFCPROPERTYSET', `${quoted(name)},$,(${properties})`);
  }

  describe(element: string, name: string, values: Record<string, string | string[]>): void {
    this.rooted('IFCRELDEFINESBYPROPERTIES', `$,$,(${element}),${this.propertySet(name, values)}`);
  }

  makeOf(element: string, name: string): string {
    const material = this.add(
      `IFCMATERIAL(${quoted(name)}${this.schema === 'IFC2X3' ? '' : ',$,$'})`,
    );
    this.rooted('IFCRELASSOCIATESMATERIAL', `$,$,(${element}),${material}`);
    return material;
  }

  aggregate(whole: string, parts: string[]): void {
    this.rooted('IFCRELAGGREGATES', `$,$,${whole},(${parts})`);
  }

  toString(): string {
    return [
      'ISO-10303-21;',
      'HEADER;',
      "FILE_DESCRIPTION(('A synthetic model'),'2;1');",
      "FILE_NAME('model.ifc','2026-01-01T00:00:00',(''),(''),'','Synthetic model writer','');",
      `FILE_SCHEMA(('${this.schema}'));`,
      'ENDSEC;',
      'DATA;',
      this.lines.join('\n'),
      'ENDSEC;',
      'END-ISO-10303-21;\n',
    ].join('\n');
  }
}
