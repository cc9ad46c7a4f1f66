import type { LoggerProgress } from '@castbook/contracts';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { get, send } from './api';
import { newId } from './new-id';

const PROGRESS_EVERY_MS = 500;

export interface Upload {
  post: <Reply>(action: string, file: File, request: object) => Promise<Reply>;
  /** From 0 to 1 while a request runs. */
  progress?: number;
}

/** The file goes with each request, so the server keeps nothing of one that is never imported. */
export function useUpload(route: string): Upload {
  const [runningId, setRunningId] = useState<string>();
  const { data } = useQuery({
    queryKey: ['upload-progress', runningId],
    queryFn: () => get<LoggerProgress>(`${route}/progress/${runningId}`),
    enabled: runningId !== undefined,
    refetchInterval: PROGRESS_EVERY_MS,
    gcTime: 0,
  });

  async function post<Reply>(action: string, file: File, request: object): Promise<Reply> {
    const progressId = newId();
    const form = new FormData();
    form.set('request', JSON.stringify({ ...request, progressId }));
    form.set('file', file);
    setRunningId(progressId);
    return send<Reply>('POST', `${route}/${action}`, form).finally(() => setRunningId(undefined));
  }
  return { post, progress: runningId === undefined ? undefined : (data?.fraction ?? 0) };
}
