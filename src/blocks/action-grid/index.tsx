import { useId, useState, type ReactNode } from 'react';
import { ActionButton } from '../../actions/action-button.tsx';
import { useTranslator } from '../../i18n/react/context.ts';
import type { BlockProps } from '../../registry/registries.ts';
import type { VisitOutcome } from '../../transport/router.ts';
import { CloseButton } from '../../ui/dialog.tsx';
import { Icon } from '../../ui/icons/icon.tsx';
import { Notice } from '../../ui/notice.tsx';
import { CARD, CardList, CardMark } from '../shared/card-list.tsx';
import { defineBlock } from '../shared/define-block.tsx';
import { EmptyPanel } from '../shared/empty-panel.tsx';
import { headingLevel, type HeadingLevel } from '../shared/heading-level.ts';
import { withListKeys } from '../shared/list-keys.ts';
import { actionGrid, type ActionGridData, type ActionItem } from './reader.ts';

export default defineBlock(actionGrid, ActionGrid);

function ActionGrid({ block }: BlockProps<ActionGridData>): ReactNode {
  const { label } = useTranslator();
  const { items, columns, flash } = block.data;
  // By content, so that a poll which repeats a result does not bring it back. A new run does.
  const result = JSON.stringify(flash);
  const [dismissed, setDismissed] = useState<string>();
  if (dismissed !== undefined && dismissed !== result) setDismissed(undefined);

  return (
    <>
      {flash?.message && dismissed === undefined && (
        <div className="mb-3">
          <Notice
            role={flash.success ? 'status' : 'alert'}
            tone={flash.success ? 'success' : 'danger'}
            control={<CloseButton onClick={() => setDismissed(result)} />}
          >
            <bdi>{label(flash.message)}</bdi>
          </Notice>
        </div>
      )}
      {items.length === 0 ? (
        <EmptyPanel />
      ) : (
        <CardList across={columns}>
          {withListKeys(items, (item) => item.id).map((item) => (
            <ActionCard
              key={item.listKey}
              item={item}
              level={headingLevel(block)}
              onFinish={(outcome) => outcome === 'done' && setDismissed(undefined)}
            />
          ))}
        </CardList>
      )}
    </>
  );
}

interface ActionCardProps {
  item: ActionItem;
  level: HeadingLevel;
  onFinish: (outcome: VisitOutcome) => void;
}

function ActionCard({ item, level, onFinish }: ActionCardProps): ReactNode {
  const { ui, label } = useTranslator();
  const headingId = useId();
  const Heading = `h${level}` as const;
  const { icon, description, confirmation, target } = item;
  const title = label(item.title) || label(item.label) || item.id || ui('cards.untitled');
  const action = {
    ...item,
    icon: undefined,
    label: item.label || ui(target?.kind === 'link' ? 'cards.open' : 'cards.run'),
    confirmation: confirmation && { ...confirmation, title: confirmation.title ?? title },
  };

  return (
    <li className={CARD}>
      <div className="flex flex-1 items-start gap-3">
        {icon && (
          <CardMark>
            <Icon name={icon} className="size-5" />
          </CardMark>
        )}
        <div className="min-w-0 flex-1">
          <Heading id={headingId} className="font-semibold">
            <bdi>{title}</bdi>
          </Heading>
          {description && (
            <p className="text-ui text-muted-foreground">
              <bdi>{label(description)}</bdi>
            </p>
          )}
        </div>
      </div>
      <ActionButton
        action={action}
        size="sm"
        className="self-end"
        describedBy={headingId}
        onFinish={onFinish}
      />
    </li>
  );
}
