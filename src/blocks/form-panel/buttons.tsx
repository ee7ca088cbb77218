import { useContext, type ReactNode } from 'react';
import { FormPanelContext } from '../../actions/panels.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { percentText } from '../../i18n/shell/number-text.ts';
import { safeUrl } from '../../lib/url.ts';
import { Link } from '../../links/link.tsx';
import { useClient } from '../../providers/client-context.ts';
import { goBack } from '../../transport/unsaved.ts';
import { Button, buttonClass } from '../../ui/button.tsx';
import type { FormPanelData } from './reader.ts';
import type { Sending } from './use-submit.ts';

interface FormButtonsProps {
  data: FormPanelData;
  sending?: Sending;
  canSubmit: boolean;
  /** False on a step that has another after it. */
  isLast: boolean;
  onBack?: () => void;
}

export function FormButtons({ data, sending, canSubmit, isLast, onBack }: FormButtonsProps): ReactNode {
  const { ui, label } = useTranslator();
  const client = useClient();
  const panel = useContext(FormPanelContext);
  const { submitLabel, cancelLabel, cancelHref } = data.meta;
  const cancel = label(cancelLabel) || ui('common.cancel');
  return (
    <>
      {sending?.share !== undefined && <UploadProgress share={sending.share} onCancel={sending.cancel} />}
      <div className="flex flex-wrap gap-2 pt-1 *:grow @sm:*:grow-0">
        {onBack && <Button onClick={onBack}>{ui('common.back')}</Button>}
        <Button
          type="submit"
          intent={isLast && data.submit.intent === 'danger' ? 'destructive' : 'primary'}
          busy={sending !== undefined}
          disabled={!canSubmit}
          title={canSubmit ? undefined : ui('action.unavailable')}
        >
          {isLast ? label(submitLabel || data.submit.label) || ui('form.submit') : ui('form.next')}
        </Button>
        {safeUrl(cancelHref) ? (
          <Link href={cancelHref} className={buttonClass()}>
            {cancel}
          </Link>
        ) : (
          <Button onClick={panel?.requestClose ?? (() => goBack(client))}>{cancel}</Button>
        )}
      </div>
    </>
  );
}

function UploadProgress({ share, onCancel }: { share: number; onCancel: () => void }): ReactNode {
  const { ui, format } = useTranslator();
  return (
    <div className="flex items-center gap-3 text-ui text-muted-foreground tabular-nums">
      <div
        role="progressbar"
        aria-label={ui('form.uploading')}
        // Nothing is known of it before the first report, which some uploads never make.
        aria-valuenow={share > 0 ? Math.round(share * 100) : undefined}
        className="h-1.5 flex-1 overflow-hidden rounded-full bg-border forced-color-adjust-none"
      >
        {share > 0 ? (
          <div className="h-full bg-accent transition-[width]" style={{ width: `${share * 100}%` }} />
        ) : (
          <div className="h-full animate-pulse bg-accent opacity-50" />
        )}
      </div>
      {share > 0 && <span aria-hidden>{percentText(share, format)}</span>}
      {/* Once all has gone, the server will act on it whatever the browser does. */}
      <Button size="sm" disabled={share >= 1} onClick={onCancel}>
        {ui('form.stop_upload')}
      </Button>
    </div>
  );
}
