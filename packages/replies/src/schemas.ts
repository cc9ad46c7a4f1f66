import schemas from './schemas.json';

interface ReplySchemas {
  routes: Record<string, object>;
  components: Record<string, object>;
}

/** `Replies` and `KindReplies`, in OpenAPI's form. `npm run replies` writes the file. */
export const REPLY_SCHEMAS: ReplySchemas = schemas;
