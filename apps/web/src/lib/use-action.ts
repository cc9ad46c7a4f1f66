import { useMutation, type UseMutationResult, useQueryClient } from '@tanstack/react-query';

/** For a button that writes: gives `mutate`, `isPending` and `error`, and reads the screen again. */
export function useAction<Argument = void, Result = unknown>(
  act: (argument: Argument) => Promise<Result>,
): UseMutationResult<Result, Error, Argument> {
  const queries = useQueryClient();
  return useMutation({ mutationFn: act, onSettled: () => queries.invalidateQueries() });
}
