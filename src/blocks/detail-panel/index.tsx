import { ChevronDown } from 'lucide';
import { useId, useState, type ReactNode } from 'react';
import { ActionButtons } from '../../actions/action-button.tsx';
import { useTranslator } from '../../i18n/react/context.ts';
import { cx } from '../../lib/cx.ts';
import { toText } from '../../lib/values.ts';
import type { BlockProps } from '../../registry/registries.ts';
import { CopyButton } from '../../ui/copy-button.tsx';
import { EmptyMessage } from '../../ui/empty-message.tsx';
import { Glyph } from '../../ui/icons/glyph.tsx';
import { Panel } from '../../ui/panel.tsx';
import { defineBlock } from '../shared/define-block.tsx';
import { headingLevel, type HeadingLevel } from '../shared/heading-level.ts';
import { withListKeys } from '../shared/list-keys.ts';
import { Field } from './field.tsx';
import { detailPanel, type DetailPanelData, type DetailSection } from './reader.ts';

export default defineBlock(detailPanel, DetailPanel);

function DetailPanel({ block }: BlockProps<DetailPanelData>): ReactNode {
  const { sections, columns } = block.data;
  const copyableText = toText(block.meta?.copyableText);
  return (
    <Panel className="divide-y text-ui">
      {sections.length === 0 && !copyableText && <EmptyMessage />}
      {withListKeys(sections, (section) => section.id ?? section.title).map((section) => (
        <Section
          key={section.listKey}
          section={section}
          level={headingLevel(block)}
          columns={columns}
          isAlone={sections.length === 1}
        />
      ))}
      {copyableText && (
        <div className="flex flex-wrap items-center gap-2 px-4 py-3.5">
          <CopyButton text={copyableText} />
        </div>
      )}
    </Panel>
  );
}

interface SectionProps {
  section: DetailSection;
  level: HeadingLevel;
  columns: number;
  isAlone: boolean;
}

function Section({ section, level, columns, isAlone }: SectionProps): ReactNode {
  const { ui, label } = useTranslator();
  const { fields, actions, defaultCollapsed } = section;
  const [isFolded, setFolded] = useState(defaultCollapsed);
  const bodyId = useId();
  const Heading = `h${level}` as const;
  const canFold = defaultCollapsed || (section.title !== '' && !isAlone);
  const title = label(section.title) || (canFold ? ui('detail.untitled') : '');

  return (
    <div className="px-4 py-2">
      {(title || actions.length > 0) && (
        <div className="flex flex-wrap items-center justify-end gap-2 py-1">
          {title && (
            <Heading className="min-w-0 flex-1 basis-40 font-semibold">
              {canFold ? (
                <button
                  type="button"
                  aria-expanded={!isFolded}
                  aria-controls={bodyId}
                  className="flex min-h-7 w-full items-center gap-1.5 rounded-sm text-start"
                  onClick={() => setFolded(!isFolded)}
                >
                  <bdi className="min-w-0">{title}</bdi>
                  <Glyph
                    shapes={ChevronDown}
                    className={cx('size-3.5 text-muted-foreground', !isFolded && 'rotate-180')}
                  />
                </button>
              ) : (
                <bdi>{title}</bdi>
              )}
            </Heading>
          )}
          <ActionButtons actions={actions} size="sm" />
        </div>
      )}
      <div id={bodyId} hidden={canFold && isFolded}>
        {fields.length === 0 ? (
          <p className="py-1.5 text-muted-foreground">{ui('common.empty')}</p>
        ) : (
          <dl className={cx('grid grid-cols-1 gap-x-3', columns >= 2 && '@2xl:grid-cols-2')}>
            {withListKeys(fields, (field) => field.key ?? field.label).map((field) => (
              <Field key={field.listKey} field={field} />
            ))}
          </dl>
        )}
      </div>
    </div>
  );
}
