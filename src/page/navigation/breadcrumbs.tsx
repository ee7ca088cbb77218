import { ChevronRight } from 'lucide';
import type { ReactNode } from 'react';
import type { Page } from '../../contract/page.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { Link } from '../../links/link.tsx';
import { Glyph } from '../../ui/icons/glyph.tsx';

export function Breadcrumbs({ items }: { items: Page['page']['breadcrumbs'] }): ReactNode {
  const { ui, label } = useTranslator();
  if (items.length === 0) return null;
  return (
    <nav aria-label={ui('shell.breadcrumbs')}>
      <ol className="flex flex-wrap items-center gap-x-1 text-xs text-muted-foreground">
        {items.map(({ label: text, href, external }, index) => (
          <li key={index} className="flex min-h-6 min-w-0 items-center gap-1">
            {index > 0 && <Glyph shapes={ChevronRight} className="size-3 rtl:-scale-x-100" />}
            <Link
              href={href}
              external={external}
              className="min-w-0 rounded-xs py-1 [&:any-link]:hover:underline"
            >
              {label(text)}
            </Link>
          </li>
        ))}
      </ol>
    </nav>
  );
}
