import { quoted, real, type Schema, StepFile } from './step-file';

const MILLIMETERS = { mm: 1, m: 1000, in: 25.4, ft: 304.8 };
const TYPES = { beam: 'IFCBEAM', column: 'IFCCOLUMN', slab: 'IFCSLAB', wall: 'IFCWALL' };

export interface SyntheticMark {
  mark: string;
  /** One for each piece. */
  guids: string[];
  lengthMm: number;
  widthMm: number;
  depthMm: number;
  type?: keyof typeof TYPES;
  description?: string;
  concreteClass?: string;
  weightKg?: number;
  releaseMpa?: number;
  designMpa?: number;
  /** `x` is from the centerline, and heights are from the soffit. */
  strands?: { xMm: number; yMm: number; endYMm?: number }[];
  /** 15.24 unless given. */
  strandDiameterMm?: number;
  /** On each strand. */
  strandForceKn?: number;
  /** From each end. 0.4 of the length unless given. */
  harpMm?: number;
}

export interface ModelOptions {
  schema?: Schema;
  unit?: keyof typeof MILLIMETERS;
  /** Degrees by which every piece is turned in plan, and tilted. */
  turn?: number;
  tilt?: number;
  originMm?: number[];
}

/** A synthetic model with its project and units. Its methods take millimeters. */
export class SyntheticModel extends StepFile {
  private readonly context: string;
  private readonly millimeters: number;

  constructor(private readonly options: ModelOptions = {}) {
    super(options.schema ?? 'IFC4');
    this.millimeters = MILLIMETERS[options.unit ?? 'mm'];
    const units = [
      this.lengthUnit(),
      this.add('IFCSIUNIT(*,.MASSUNIT.,.KILO.,.GRAM.)'),
      this.add('IFCSIUNIT(*,.FORCEUNIT.,.KILO.,.NEWTON.)'),
      this.add('IFCSIUNIT(*,.PRESSUREUNIT.,.MEGA.,.PASCAL.)'),
    ];
    this.context = this.add(
      `IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,${this.axes()},$)`,
    );
    const assignment = this.add(`IFCUNITASSIGNMENT((${units}))`);
    this.rooted('IFCPROJECT', `'Synthetic',$,$,$,$,(${this.context}),${assignment}`);
  }

  private lengthUnit(): string {
    const { unit = 'mm' } = this.options;
    const metric = this.add(`IFCSIUNIT(*,.LENGTHUNIT.,${unit === 'mm' ? '.MILLI.' : '$'},.METRE.)`);
    if (unit === 'mm' || unit === 'm') return metric;
    const meters = real(this.millimeters / 1000);
    const factor = this.add(`IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(${meters}),${metric})`);
    const exponents = this.add('IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0)');
    const name = unit === 'ft' ? 'FOOT' : 'INCH';
    return this.add(`IFCCONVERSIONBASEDUNIT(${exponents},.LENGTHUNIT.,'${name}',${factor})`);
  }

  private scaled(point: number[]): number[] {
    return point.map((mm) => mm / this.millimeters);
  }

  placement(): string {
    const { turn = 0, tilt = 0, originMm = [0, 0, 0] } = this.options;
    const [plan, slope] = [(turn * Math.PI) / 180, (tilt * Math.PI) / 180];
    const x = [Math.cos(plan) * Math.cos(slope), Math.sin(plan) * Math.cos(slope), Math.sin(slope)];
    const z = [
      -Math.cos(plan) * Math.sin(slope),
      -Math.sin(plan) * Math.sin(slope),
      Math.cos(slope),
    ];
    return this.add(`IFCLOCALPLACEMENT($,${this.axes(this.scaled(originMm), z, x)})`);
  }

  /** The first ring is the outline, and the others are voids. */
  profile(...rings: number[][][]): string {
    const [outline, ...voids] = rings.map((ring) =>
      this.polyline([...ring, ...ring.slice(0, 1)].map((point) => this.scaled(point))),
    );
    if (voids.length === 0) return this.add(`IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,${outline})`);
    return this.add(`IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,${outline},(${voids}))`);
  }

  rectangle(width: number, depth: number): string {
    return this.profile([
      [-width / 2, 0],
      [width / 2, 0],
      [width / 2, depth],
      [-width / 2, depth],
    ]);
  }

  /** Along the placement's x, unless other axes are given. */
  extrude(
    profile: string,
    length: number,
    axes = this.axes([0, 0, 0], [1, 0, 0], [0, 1, 0]),
  ): string {
    const depth = real(length / this.millimeters);
    return this.add(`IFCEXTRUDEDAREASOLID(${profile},${axes},${this.direction(0, 0, 1)},${depth})`);
  }

  representation(items: string[]): string {
    return this.add(`IFCSHAPEREPRESENTATION(${this.context},'Body','SolidModel',(${items}))`);
  }

  /** `rest` is what follows the tag. With no `items`, the element has no shape of its own. */
  element(
    type: string,
    given: { name?: string; tag?: string; guid?: string; items?: string[]; rest?: string },
  ): string {
    const { name, tag, guid, items } = given;
    const shape =
      items && this.add(`IFCPRODUCTDEFINITIONSHAPE($,$,(${this.representation(items)}))`);
    const hasKind = this.schema !== 'IFC2X3' || type === 'IFCSLAB';
    const rest = given.rest ?? (hasKind ? '$' : undefined);
    const [named, tagged] = [name, tag].map((text) => (text ? quoted(text) : '$'));
    const attributes = [named, '$', '$', this.placement(), shape ?? '$', tagged, rest];
    return this.rooted(type, attributes.filter(Boolean).join(), guid);
  }

  /** `force` is in kN, and `stress` in MPa. */
  tendon(path: number[][], diameter: number, force?: number, stress?: number): string {
    const line = this.polyline(path.map((point) => this.scaled(point)));
    const radius = real(diameter / 2 / this.millimeters);
    const items = [this.add(`IFCSWEPTDISKSOLID(${line},${radius},$,$,$)`)];
    const tension = [force, stress].map((value) => (value ? real(value) : '$'));
    return this.element('IFCTENDON', {
      name: 'Strand',
      items,
      rest: `$,.STRAND.,$,$,${tension},$,$,$`,
    });
  }

  piece(mark: SyntheticMark, guid: string): string {
    const { type = 'beam', lengthMm, concreteClass, weightKg, releaseMpa, designMpa } = mark;
    const standing = {
      column: [
        [0, 0, 1],
        [1, 0, 0],
      ],
      wall: [
        [1, 0, 0],
        [0, 0, -1],
      ],
    };
    const [along, across] =
      type === 'column' || type === 'wall'
        ? standing[type]
        : [
            [1, 0, 0],
            [0, 1, 0],
          ];
    const profile = this.rectangle(mark.widthMm, mark.depthMm);
    const items = [this.extrude(profile, lengthMm, this.axes([0, 0, 0], along, across))];
    const piece = this.element(TYPES[type], { name: mark.description, guid, items });
    this.makeOf(piece, `Concrete ${concreteClass ?? ''}`.trim());
    this.describe(piece, 'Pset_PrecastConcreteElementGeneral', {
      PieceMark: `IFCLABEL(${quoted(mark.mark)})`,
      ...(weightKg && { Weight: `IFCMASSMEASURE(${real(weightKg)})` }),
      ...(releaseMpa && { ReleaseStrength: `IFCPRESSUREMEASURE(${real(releaseMpa)})` }),
      ...(designMpa && { CompressiveStrength: `IFCPRESSUREMEASURE(${real(designMpa)})` }),
    });

    const { harpMm = 0.4 * lengthMm, strandDiameterMm = 15.24 } = mark;
    const tendons = (mark.strands ?? []).map(({ xMm, yMm, endYMm = yMm }) => {
      const path = [0, harpMm, lengthMm - harpMm, lengthMm].map((at, index) => {
        const y = index % 3 === 0 ? endYMm : yMm;
        if (type === 'column') return [xMm, y, at];
        return type === 'wall' ? [at, y, -xMm] : [at, xMm, y];
      });
      return this.tendon(path, strandDiameterMm, mark.strandForceKn);
    });
    if (tendons.length > 0) this.aggregate(piece, tendons);
    return piece;
  }
}

/** A synthetic model of rectangular pieces, as text. It is IFC4 in millimeters unless told. */
export function writeIfc(marks: SyntheticMark[], options: ModelOptions = {}): string {
  const model = new SyntheticModel(options);
  for (const mark of marks) {
    for (const guid of mark.guids) model.piece(mark, guid);
  }
  return model.toString();
}
