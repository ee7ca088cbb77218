import { useRef, useState, type ReactNode } from 'react';
import type { Action } from '../contract/action.ts';
import { useTranslator } from '../i18n/react/context.ts';
import { cx } from '../lib/cx.ts';
import { own, toText } from '../lib/values.ts';
import { Link } from '../links/link.tsx';
import type { VisitOutcome } from '../transport/router.ts';
import { Button, buttonClass, type ButtonLook } from '../ui/button.tsx';
import { Icon } from '../ui/icons/icon.tsx';
import type { ActionSubject } from './address.ts';
import { useBlockScope } from './block-scope.ts';
import { describeHole } from './refuse.ts';
import { useRunner } from './runner.tsx';

interface ActionButtonProps extends ActionSubject, ButtonLook {
  action: Action;
  /** Why the action is disabled. */
  reason?: string;
  /** The id of text that tells this button from others of the same name. */
  describedBy?: string;
  className?: string;
  onFinish?: (outcome: VisitOutcome) => void;
}

/** An action as a button, or as a real link when all it does is lead somewhere. */
export function ActionButton(props: ActionButtonProps): ReactNode {
  const {
    action,
    row,
    selection,
    only,
    size,
    intent = action.intent,
    reason,
    describedBy,
    className,
    onFinish,
  } = props;
  const translator = useTranslator();
  const { ui, label } = translator;
  const { run, addressOf } = useRunner();
  const { key: blockKey, rowKey = 'id' } = useBlockScope() ?? {};
  const [isSending, setSending] = useState(false);
  // State would come too late for the second half of a double click.
  const isRunning = useRef(false);

  const name = label(action.label) || action.id;
  const address = addressOf(action, { row, rowKey, selection });
  const isIconOnly = size === 'icon' || size === 'icon-sm';
  const icon = action.icon && <Icon name={action.icon} />;
  const naming = { 'aria-label': isIconOnly ? name : undefined, 'aria-describedby': describedBy };
  const isDisabled = action.disabled || !address;

  const isLink = address?.kind === 'link' || address?.kind === 'tab';
  if (isLink && !action.confirmation && !isDisabled && !action.loading) {
    const classes = cx(buttonClass({ intent, size }), className);
    return (
      <Link
        href={address.url}
        external={address.kind === 'tab'}
        title={naming['aria-label']}
        className={classes}
        {...naming}
      >
        {icon}
        {!isIconOnly && <span className="min-w-0">{name}</span>}
      </Link>
    );
  }

  async function activate(): Promise<void> {
    if (isRunning.current) return;
    const onSend = (): void => {
      isRunning.current = true;
      setSending(true);
    };
    try {
      const rowId = row && toText(own(row, rowKey));
      const outcome = await run(action, { row, rowId, rowKey, selection, only, blockKey, onSend });
      onFinish?.(outcome);
    } finally {
      isRunning.current = false;
      setSending(false);
    }
  }

  const whyDisabled = address ? reason : ui('action.unavailable');
  // It can still be focused and pressed, and then says why.
  const refused = address?.hole &&
    !isDisabled && { 'aria-disabled': true, title: describeHole(address.hole, translator) };
  return (
    <Button
      intent={intent}
      size={size}
      icon={icon}
      busy={isSending || action.loading}
      disabled={isDisabled}
      title={(isDisabled && whyDisabled) || naming['aria-label']}
      className={className}
      onClick={() => void activate()}
      {...naming}
      {...refused}
    >
      {isIconOnly ? undefined : name}
    </Button>
  );
}

export function ActionButtons({
  actions,
  size,
}: { actions: readonly Action[] } & Pick<ButtonLook, 'size'>): ReactNode {
  return actions.map((action, index) => (
    <ActionButton key={`${action.id}:${index}`} action={action} size={size} />
  ));
}
