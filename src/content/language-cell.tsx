import { Link, useTranslation, type CellProps } from 'lodger';
import type { ReactNode } from 'react';
import { languageOf, STATES } from './languages.ts';
import type { en } from './messages.ts';

const COLOURS = {
  missing: 'text-muted-foreground',
  draft: 'text-info',
  published: 'text-success',
  outdated: 'text-warning',
};

/** A language code, `{language, state, href}`, or a list of either. */
export function LanguageCell({ value }: CellProps): ReactNode {
  const { t, locale } = useTranslation<typeof en>();
  return (
    <span className="flex flex-wrap gap-1">
      {[value].flat().map((item: unknown, index) => {
        const sent = (typeof item === 'object' && item ? item : { language: item }) as Record<
          string,
          unknown
        >;
        const code = typeof sent.language === 'string' ? sent.language : '?';
        const state = STATES.find((name) => name === sent.state);
        const words = [languageOf(code, locale).name, state && t(`state.${state}`)]
          .filter(Boolean)
          .join(': ');
        return (
          <Link key={index} href={typeof sent.href === 'string' ? sent.href : undefined}>
            <span title={words} data-state={state} className={`code relative ${COLOURS[state ?? 'missing']}`}>
              <bdi aria-hidden className="uppercase">
                {code}
              </bdi>
              <span className="sr-only">{words}</span>
            </span>
          </Link>
        );
      })}
    </span>
  );
}
