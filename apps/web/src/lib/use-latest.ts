import { type RefObject, useLayoutEffect, useRef } from 'react';

/** The value as of the last drawing, for a handler that was made at an earlier one. */
export function useLatest<Value>(value: Value): RefObject<Value> {
  const latest = useRef(value);
  useLayoutEffect(() => {
    latest.current = value;
  });
  return latest;
}
