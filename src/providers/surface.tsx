import {
  createContext,
  useContext,
  useLayoutEffect,
  useMemo,
  useReducer,
  useRef,
  type CSSProperties,
  type ReactNode,
} from 'react';
import { theme as themeProp } from '../contract/shared-props.ts';
import { measureHostChrome, trackHostChrome } from '../host/measure.ts';
import { useTranslator } from '../i18n/react/context.ts';
import { leaveKeysToInputMethod } from '../lib/composition.ts';
import { setServerAppearance } from '../theme/appearance.ts';
import { readableBrand } from '../theme/brand.ts';
import { useDirection, useTheme } from '../theme/hooks.ts';
import { useClient } from './client-context.ts';
import { useHost, useResources, useSharedProp } from './page-source.tsx';

const InsideRoot = createContext(false);

/** Wraps what Lodger draws. The outermost one is a `.middag-root`, so the stylesheet applies wherever it is put. */
export function Surface({ children }: { children: ReactNode }): ReactNode {
  const content = <div data-owner="lodger">{children}</div>;
  return useContext(InsideRoot) ? content : <Root>{content}</Root>;
}

export function Root({ children }: { children: ReactNode }): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const host = useHost();
  const { isEmbedded } = useClient().router;
  const theme = useTheme();
  const direction = useDirection();
  const { locale } = useTranslator();
  const { appearance, brandColor, inherit } = useSharedProp('theme', themeProp) ?? {};
  const preferred = useResources()?.preferences.theme;

  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useLayoutEffect(() => {
    const asked = appearance ?? preferred;
    // The theme is the document's, so an embedded app with no wish of its own leaves it as it is.
    if (asked ?? !isEmbedded) setServerAppearance(asked);
    // `useTheme` subscribes only after the first paint, which must not be in the wrong theme.
    redraw();
  }, [appearance, preferred, isEmbedded]);
  useLayoutEffect(() => (ref.current ? trackHostChrome(host, ref.current) : undefined), [host]);
  // A layout effect, to be listening before anything inside it is.
  useLayoutEffect(() => (ref.current ? leaveKeysToInputMethod(ref.current) : undefined), []);

  useLayoutEffect(() => {
    const root = ref.current?.getRootNode();
    // The mount itself too, for the host's scripts and for assistive tools that look there.
    if (root instanceof ShadowRoot) Object.assign(root.host, { lang: locale, dir: direction });
  }, [locale, direction]);

  // Before there is content, since a new value on the root restyles all of it.
  const chrome = useMemo(() => (typeof document === 'undefined' ? {} : measureHostChrome(host)), [host]);
  const style = useMemo(() => {
    const color = brandColor ?? (inherit && typeof document !== 'undefined' ? host.brandColor() : undefined);
    return { ...chrome, '--lodger-brand': color && readableBrand(color, theme) } as CSSProperties;
  }, [brandColor, inherit, host, theme, chrome]);

  return (
    <div ref={ref} className="middag-root" data-theme={theme} dir={direction} lang={locale} style={style}>
      <InsideRoot value>{children}</InsideRoot>
    </div>
  );
}
