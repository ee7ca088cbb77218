declare module 'virtual:lucide-shards' {
  const shards: readonly (() => Promise<{
    default: ReadonlyMap<string, import('./glyph.tsx').IconShapes>;
  }>)[];
  export default shards;
}
