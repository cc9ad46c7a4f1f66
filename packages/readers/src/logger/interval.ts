import { at } from './number-list';

const STEPS_SAMPLED = 200;

/** The median step between neighbours in a range, ignoring steps of zero. NaN if there is none. */
export function usualInterval(times: Float64Array, from = 0, to = times.length): number {
  const first = Math.max(0, from);
  const last = Math.min(times.length, to, first + STEPS_SAMPLED * 50);
  const steps: number[] = [];
  for (let index = first + 1; index < last && steps.length < STEPS_SAMPLED; index++) {
    const step = Math.abs(stepTo(times, index));
    if (step > 0) steps.push(step);
  }
  return steps.sort((a, b) => a - b)[Math.floor((steps.length - 1) / 2)] ?? NaN;
}

export function stepTo(times: Float64Array, index: number): number {
  return at(times, index) - at(times, index - 1);
}

/** Whether the step to a reading is the logging interval around it, plus `jump`. */
export function jumpsBy(times: Float64Array, index: number, jump: number): boolean {
  const neighbours = [
    usualInterval(times, index - 8, index),
    usualInterval(times, index, index + 8),
  ];
  return neighbours.some((interval) => {
    const slack = Math.min(Math.max(interval / 10, 2000), 10 * 60_000);
    return Math.abs(stepTo(times, index) - jump - interval) <= slack;
  });
}

/** The indexes that put the times in order. Equal times keep the order that they had. */
export function sortedOrder(times: Float64Array): Uint32Array {
  const order = new Uint32Array(times.length).map((_, index) => index);
  return order.sort((a, b) => at(times, a) - at(times, b) || a - b);
}

export function countSteps(times: Float64Array, test: (step: number) => boolean): number {
  let count = 0;
  let before = at(times, 0);
  for (let index = 1; index < times.length; index++) {
    const time = times[index] ?? NaN;
    if (test(time - before)) count++;
    before = time;
  }
  return count;
}
