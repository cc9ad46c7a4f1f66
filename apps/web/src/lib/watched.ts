import { useSyncExternalStore } from 'react';

/** A value that lives outside React, and that screens follow. */
export class Watched<Value> {
  private readonly listeners = new Set<() => void>();

  constructor(private value: Value) {}

  readonly get = (): Value => this.value;

  readonly watch = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  set(value: Value): void {
    if (value === this.value) return;
    this.value = value;
    this.listeners.forEach((listener) => listener());
  }
}

export function useWatched<Value>({ watch, get }: Watched<Value>): Value {
  return useSyncExternalStore(watch, get, get);
}
