import type { ReactNode } from 'react';
import { relativesOf, toLocaleTag } from '../../i18n/core/locale.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { OWN_LOCALES } from '../../i18n/shell/own-text.ts';
import { Surface } from '../../providers/surface.tsx';
import { useTranslation } from '../../providers/use-translation.ts';
import { Select } from '../../ui/select.tsx';

interface LanguageSwitcherProps {
  /** @default those of the app's messages, else those of Lodger's own text */
  locales?: readonly string[];
  /** Called after a switch, for an app that also tells its server. */
  onChange?: (locale: string) => void;
}

/** Lists each language in its own name. */
export function LanguageSwitcher({ locales, onChange }: LanguageSwitcherProps): ReactNode {
  const { locale, setLocale } = useTranslation();
  const { ui, i18n } = useTranslator();
  const offered = (locales ?? (i18n.locales.length > 1 ? i18n.locales : OWN_LOCALES)).flatMap(
    (code) => toLocaleTag(code) ?? [],
  );
  const [current = locale] = relativesOf(locale, offered);

  async function choose(next: string): Promise<void> {
    await setLocale(next);
    if (i18n.locale === next) onChange?.(next);
  }

  return (
    <Surface>
      <Select
        aria-label={ui('shell.language')}
        boxClassName="w-fit"
        value={current}
        onChange={({ target }) => void choose(target.value)}
      >
        {[...new Set([...offered, current])].map((tag) => (
          <option key={tag} value={tag} lang={tag}>
            {ownNameOf(tag)}
          </option>
        ))}
      </Select>
    </Surface>
  );
}

function ownNameOf(tag: string): string {
  const name = new Intl.DisplayNames(tag, { type: 'language', languageDisplay: 'standard' }).of(tag) ?? tag;
  return name.charAt(0).toLocaleUpperCase(tag) + name.slice(1);
}
