import { Check, Copy } from 'lucide';
import { useEffect, useState, type ReactNode } from 'react';
import { useTranslator } from '../i18n/react/context.ts';
import { Button } from './button.tsx';
import { Glyph } from './icons/glyph.tsx';

const CONFIRMATION_MS = 2000;

interface CopyButtonProps {
  text: string;
  /** Makes it an icon button of this name. */
  name?: string;
}

/** A button and its outcome, side by side, for a parent that lays them out. */
export function CopyButton({ text, name }: CopyButtonProps): ReactNode {
  const { ui } = useTranslator();
  const [outcome, setOutcome] = useState<'copied' | 'failed'>();
  const isCopied = outcome === 'copied';

  useEffect(() => {
    if (!isCopied) return undefined;
    const timer = setTimeout(() => setOutcome(undefined), CONFIRMATION_MS);
    return () => clearTimeout(timer);
  }, [isCopied]);

  return (
    <>
      <Button
        intent={name ? 'ghost' : 'secondary'}
        size={name ? 'icon-sm' : 'sm'}
        aria-label={name}
        title={name}
        className="-my-1"
        icon={
          <Glyph
            shapes={isCopied ? Check : Copy}
            className={isCopied ? 'size-3.5 text-success' : 'size-3.5'}
          />
        }
        onClick={() => void copy(text).then((worked) => setOutcome(worked ? 'copied' : 'failed'))}
      >
        {name ? undefined : ui('common.copy')}
      </Button>
      <span role="status" className={outcome === 'failed' ? 'text-xs text-destructive' : 'sr-only'}>
        {outcome && ui(isCopied ? 'common.copied' : 'common.copy_failed')}
      </span>
    </>
  );
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}

/** A site on plain HTTP has no `navigator.clipboard`. */
function copyByCommand(text: string): boolean {
  const supply = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', supply);
  const worked = document.execCommand('copy');
  document.removeEventListener('copy', supply);
  return worked;
}
