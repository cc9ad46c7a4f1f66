import type { Replies } from './replies';

/** A parameter of the route stands for any part. Its other parts must be spelled out. */
type PartFits<Asked, Part> = Part extends `{${string}}` ? true : Asked extends Part ? true : false;

type Fits<Request, Route> = Route extends `${infer Part}/${infer Rest}`
  ? Request extends `${infer Asked}/${infer RestAsked}`
    ? PartFits<Asked, Part> extends true
      ? Fits<RestAsked, Rest>
      : false
    : false
  : Request extends `${string}/${string}`
    ? false
    : PartFits<Request, Route>;

type RouteOf<Request> = Request extends keyof Replies
  ? Request
  : { [Route in keyof Replies]: Fits<Request, Route> extends true ? Route : never }[keyof Replies];

/** What `'GET /today'` or `` `GET /pieces/${string}` `` answers. Unknown if no route is listed. */
export type ReplyTo<Request extends string> = [RouteOf<Request>] extends [never]
  ? unknown
  : Replies[RouteOf<Request>];
