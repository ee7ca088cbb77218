// The entry `lodger/content`. It imports nothing but Lodger's public API, and the linter holds that.
export { content } from './plugin.ts';
export {
  deserializeDocument,
  DocumentError,
  serializeDocument,
  type DocumentOptions,
  type Serializer,
} from './serialize/index.ts';
