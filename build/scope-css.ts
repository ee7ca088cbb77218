import type { AtRule, Node, Plugin, Root } from 'postcss';

const ROOT = '.middag-root';
const DOCUMENT_SELECTORS = new Set([':root', ':host', 'html']);
const REM = /(?<![\w-])(-?\d*\.?\d+)rem\b/g;

/** Makes Tailwind's output work in a shadow root, and keeps it from reaching outside `.middag-root`. */
export function scopeCss(isOurs: (file: string) => boolean): Plugin {
  return {
    postcssPlugin: 'lodger-scope',
    OnceExit(root) {
      if (!isOurs(root.source?.input.file ?? '')) return;
      replaceRegisteredProperties(root);
      detachFromRootFontSize(root);
      scopeSelectors(root);
    },
  };
}

/** A shadow root ignores `@property`, so Tailwind's fallback for old browsers becomes unconditional. */
function replaceRegisteredProperties(root: Root): void {
  root.walkAtRules('property', (rule) => {
    if (rule.params.startsWith('--tw-')) rule.remove();
  });
  root.walkAtRules('layer', (layer) => {
    if (layer.params !== 'properties') return;
    layer.walkAtRules('supports', (supports) => void supports.replaceWith(supports.nodes ?? []));
  });
}

/** The host owns `rem`. `--lodger-rem` follows the reader's browser setting instead. */
function detachFromRootFontSize(root: Root): void {
  root.walkDecls((declaration) => {
    declaration.value = declaration.value.replace(REM, 'calc($1 * var(--lodger-rem, 1rem))');
  });
  // A query cannot hold a variable.
  root.walkAtRules('container', (rule) => {
    rule.params = rule.params.replace(REM, (_, size: string) => `${Number(size) * 16}px`);
  });
}

function scopeSelectors(root: Root): void {
  root.walkRules((rule) => {
    if (isNested(rule)) return;
    const scoped = rule.selectors.map((selector) => {
      if (DOCUMENT_SELECTORS.has(selector)) return ROOT;
      return selector.startsWith(ROOT) ? selector : `:where(${ROOT}) ${selector}`;
    });
    rule.selectors = [...new Set(scoped)];
  });
}

function isNested({ parent }: Node): boolean {
  if (!parent) return false;
  const inKeyframes = parent.type === 'atrule' && (parent as AtRule).name.endsWith('keyframes');
  return parent.type === 'rule' || inKeyframes || isNested(parent);
}
