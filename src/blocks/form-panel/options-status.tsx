import type { ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { LINK_CLASS } from '../../links/link.tsx';
import { useGroup } from './form-context.ts';
import type { Options } from './use-options.ts';

/** Why a field whose choices come from the server has none. */
export function OptionsStatus({ id, options }: { id: string; options: Options }): ReactNode {
  const { ui, label } = useTranslator();
  const { waitsFor = '', status, retry } = options;
  const source = useGroup()
    .holderOf(waitsFor)
    ?.fields.find(({ key }) => key === waitsFor);
  return (
    <p id={id} role="status" className="text-xs text-muted-foreground not-empty:mt-1">
      {waitsFor && <bdi>{ui('form.options.waiting', { name: label(source?.props.label) || waitsFor })}</bdi>}
      {status === 'loading' && <span className="sr-only">{ui('common.loading')}</span>}
      {status === 'failed' && (
        <>
          <bdi className="text-destructive">{ui('form.options.failed')}</bdi>{' '}
          <button type="button" className={`${LINK_CLASS} min-h-6 underline`} onClick={retry}>
            {ui('common.retry')}
          </button>
        </>
      )}
    </p>
  );
}
