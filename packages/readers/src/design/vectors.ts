export type Vector = [number, number, number];
export type Triangle = [Vector, Vector, Vector];
/** A closed surface. */
export type Solid = Triangle[];

export function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function minus(a: Vector, b: Vector): Vector {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

export function times(a: Vector, factor: number): Vector {
  return [a[0] * factor, a[1] * factor, a[2] * factor];
}

export function sizeOf(a: Vector): number {
  return Math.sqrt(dot(a, a));
}

export function unitOf(a: Vector): Vector {
  return times(a, 1 / sizeOf(a));
}

/** Where the line through two points has the value `at` on one axis. */
export function crossing(a: Vector, b: Vector, axis: 0 | 1, at: number): Vector {
  return minus(a, times(minus(a, b), (at - a[axis]) / (b[axis] - a[axis])));
}

/** The least and the most that any corner reaches in a direction. */
export function reachOf(solids: Solid[], direction: Vector): [number, number] {
  let least = Infinity;
  let most = -Infinity;
  for (const solid of solids) {
    for (const triangle of solid) {
      for (const corner of triangle) {
        const reach = dot(corner, direction);
        least = Math.min(least, reach);
        most = Math.max(most, reach);
      }
    }
  }
  return [least, most];
}

export function extentOf(solids: Solid[], direction: Vector): number {
  const [least, most] = reachOf(solids, direction);
  return most - least;
}

export function volumeOf(solids: Solid[]): number {
  let total = 0;
  for (const solid of solids) {
    const apex = solid[0]?.[0] ?? [0, 0, 0];
    let volume = 0;
    for (const [a, b, c] of solid) volume += dot(minus(a, apex), cross(minus(b, a), minus(c, a)));
    total += Math.abs(volume) / 6;
  }
  return total;
}

/** To a thousandth of an inch, which is finer than any form and coarser than a mesh's noise. */
export function tidy(inches: number): number {
  return Math.round(inches * 1000) / 1000 + 0;
}
