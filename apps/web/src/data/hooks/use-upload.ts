import { get, send } from '@/data/api/client';
import { newId } from '@/lib/new-id';
import type { ReplyTo } from '@castbook/replies';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';

const PROGRESS_EVERY_MS = 500;

type UploadRoute = '/imports' | '/logger-files' | '/models';

export interface Upload<Route extends UploadRoute> {
  post: <Action extends string>(
    action: Action,
    file: File,
    request: object,
  ) => Promise<ReplyTo<`POST ${Route}/${Action}`>>;
  /** From 0 to 1 while a request runs. */
  progress?: number;
}

/** The file goes with each request, so the server keeps nothing of one that is never imported. */
export function useUpload<Route extends UploadRoute>(route: Route): Upload<Route> {
  const [runningId, setRunningId] = useState<string>();
  const { data } = useQuery({
    queryKey: ['upload-progress', runningId],
    queryFn: () => get(`${route as UploadRoute}/progress/${runningId}`),
    enabled: runningId !== undefined,
    refetchInterval: PROGRESS_EVERY_MS,
    gcTime: 0,
  });

  const post: Upload<Route>['post'] = (action, file, request) => {
    const progressId = newId();
    const form = new FormData();
    form.set('request', JSON.stringify({ ...request, progressId }));
    form.set('file', file);
    setRunningId(progressId);
    return send('POST', `${route}/${action}`, form).finally(() => setRunningId(undefined));
  };
  return { post, progress: runningId === undefined ? undefined : (data?.fraction ?? 0) };
}
