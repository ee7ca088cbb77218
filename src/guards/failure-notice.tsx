import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { useTranslator } from '../i18n/react/context.ts';
import { safeUrl } from '../lib/url.ts';
import { useClient, useStore } from '../providers/client-context.ts';
import { dismissToast, showToast } from '../toasts/toast.ts';
import type { Failure } from '../transport/answer.ts';
import { loadInFull } from '../transport/full-load.ts';
import type { Interruption } from '../transport/recovery.ts';
import { Button, buttonClass } from '../ui/button.tsx';
import { AlertDialog } from '../ui/dialog.tsx';

/** Says why a request failed, and offers a way on. It is in the first bundle, so it works offline. */
export function FailureNotice(): ReactNode {
  useWarningToast();
  const [shown] = useStore(useClient().interruptions);
  return shown && <FailureDialog failure={shown} />;
}

function FailureDialog({ failure }: { failure: Interruption }): ReactNode {
  const { ui } = useTranslator();
  const { isEmbedded } = useClient().router;
  const { kind, request, status, url, isFinal, isInDoubt, decide } = failure;
  // Signing in here would throw away what is on the page.
  const signsInElsewhere = kind === 'login' && request !== 'link';
  const canRetry =
    kind === 'login' ? signsInElsewhere : !isFinal && !['outdated', 'missing', 'user'].includes(kind);
  const canReload = kind !== 'login' && kind !== 'offline';

  const cause = signsInElsewhere ? ui('request.login.elsewhere') : ui(`request.${kind}`, { status });
  const message = [
    kind === 'login' ? cause : (failure.message ?? cause),
    isInDoubt && ui('request.in_doubt'),
  ];

  return (
    <AlertDialog
      title={ui(`request.${kind}.title`)}
      message={message.filter(Boolean).join('\n')}
      onClose={() => decide(false)}
    >
      <Button onClick={() => decide(false)}>{ui('common.close')}</Button>
      {canReload && (
        <Button
          intent={canRetry ? 'secondary' : 'primary'}
          onClick={() => loadInFull(request === 'link' ? url : isEmbedded ? undefined : failure.location)}
        >
          {ui('request.reload')}
        </Button>
      )}
      {canRetry && (
        <Button intent={kind === 'login' ? 'secondary' : 'primary'} onClick={() => decide(true)}>
          {ui('common.retry')}
        </Button>
      )}
      {kind === 'login' && (
        <a
          href={signInUrl(failure, request === 'link' ? url : undefined)}
          target={signsInElsewhere ? '_blank' : undefined}
          rel="noopener"
          className={buttonClass({ intent: 'primary' })}
        >
          {ui('request.sign_in')}
        </a>
      )}
    </AlertDialog>
  );
}

function useWarningToast(): void {
  const { ui } = useTranslator();
  const client = useClient();
  const found = useStore(client.warning);
  // One for all the apps that find out the same.
  const id = `request-warning ${found?.kind}`;

  const show = useEffectEvent((failure: Failure) => {
    const action =
      failure.kind === 'login'
        ? { label: ui('request.sign_in'), onClick: () => open(signInUrl(failure), '_blank', 'noopener') }
        : { label: ui('request.reload'), onClick: () => loadInFull() };
    const message = ui(`request.${failure.kind}.title`);
    showToast(client, { id, severity: 'warning', message, duration: 0, action });
  });

  useEffect(() => {
    if (!found) return undefined;
    show(found);
    return () => dismissToast(id);
  }, [found, id]);
}

/** Without an address from the server, a full load of the page leads to the host's login form. */
function signInUrl(failure: Failure, page = location.href.split('#')[0] ?? ''): string {
  return safeUrl(failure.location) ?? page;
}
