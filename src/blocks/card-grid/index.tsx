import type { ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import type { BlockProps } from '../../registry/registries.ts';
import { Panel } from '../../ui/panel.tsx';
import { CardList } from '../shared/card-list.tsx';
import { defineBlock } from '../shared/define-block.tsx';
import { EmptyDefinition } from '../shared/empty-definition.tsx';
import { headingLevel } from '../shared/heading-level.ts';
import { withListKeys } from '../shared/list-keys.ts';
import { ownAction } from '../shared/own-action.ts';
import { Card } from './card.tsx';
import { cardGrid, type CardGridData, type CardSource } from './reader.ts';

export default defineBlock(cardGrid, CardGrid);

function CardGrid({ block }: BlockProps<CardGridData>): ReactNode {
  const { ui } = useTranslator();
  const { rows, editHref, rowActions, emptyState, across } = block.data;
  const cards: CardSource[] = rows.length > 0 ? rows.map((row) => ({ row, actions: [] })) : block.data.cards;
  if (cards.length === 0) {
    return (
      <Panel>
        <EmptyDefinition definition={emptyState} />
      </Panel>
    );
  }

  const edit =
    editHref && ownAction({ label: ui('cards.edit'), icon: 'edit', href: editHref, method: 'get' });
  const actions = edit ? [edit, ...rowActions] : rowActions;
  return (
    <CardList across={across}>
      {withListKeys(cards, ({ row }) => row.id).map((card) => (
        <Card
          key={card.listKey}
          card={card}
          grid={block.data}
          actions={actions}
          level={headingLevel(block)}
        />
      ))}
    </CardList>
  );
}
