import type { ReactNode } from 'react';
import type { Help } from '../../contract/panels.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { safeUrl } from '../../lib/url.ts';
import { Link, LINK_CLASS } from '../../links/link.tsx';
import { Icon } from '../../ui/icons/icon.tsx';

export default function HelpContent({
  help: { body, sections, tips, shortcuts, learnMore },
}: {
  help: Help;
}): ReactNode {
  const { ui, label } = useTranslator();
  return (
    <div className="flex flex-col gap-5 overflow-y-auto p-4 whitespace-pre-line">
      {body && <p>{label(body)}</p>}
      {sections.map((section, index) => (
        <Part key={index} title={label(section.title)}>
          <p className="text-muted-foreground">{label(section.body)}</p>
        </Part>
      ))}
      {tips.length > 0 && (
        <Part title={ui('help.tips')}>
          <ul className="space-y-2 text-muted-foreground">
            {tips.map(({ icon = 'sparkles', text }, index) => (
              <li key={index} className="flex gap-2.5">
                <Icon name={icon} className="mt-0.5 size-4 text-accent-strong" />
                <span>{label(text)}</span>
              </li>
            ))}
          </ul>
        </Part>
      )}
      {shortcuts.length > 0 && (
        <Part title={ui('help.shortcuts')}>
          <dl className="divide-y">
            {shortcuts.map(({ keys, action }, index) => (
              <div key={index} className="flex items-center justify-between gap-4 py-1.5">
                <dt className="text-muted-foreground">{label(action)}</dt>
                <dd dir="ltr" className="flex shrink-0 gap-1">
                  {keys.map((key, position) => (
                    <kbd
                      key={position}
                      className="rounded-sm border bg-muted px-1.5 py-0.5 font-sans text-xs"
                    >
                      {key}
                    </kbd>
                  ))}
                </dd>
              </div>
            ))}
          </dl>
        </Part>
      )}
      {safeUrl(learnMore) && (
        <Link href={learnMore} external className={`${LINK_CLASS} self-start font-medium`}>
          <span>{ui('help.learn_more')}</span>
        </Link>
      )}
    </div>
  );
}

function Part({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div>
      {title && <h3 className="mb-1.5 font-semibold">{title}</h3>}
      {children}
    </div>
  );
}
