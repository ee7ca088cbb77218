import { Download, RotateCcw } from 'lucide';
import { useContext, type ReactNode } from 'react';
import { useTypesByKey } from '../../fields/column-types.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import type { Dictionary } from '../../lib/values.ts';
import { PageContext } from '../../page/page-context.ts';
import { BOX } from '../../ui/control-look.ts';
import { DROPDOWN_ROW } from '../../ui/dropdown.tsx';
import { Glyph } from '../../ui/icons/glyph.tsx';
import { download, toCsv } from './csv.ts';
import { addLaterText } from './later-text.ts';
import type { Preferences, SetPreferences } from './preferences.ts';
import type { Column, TableData, TableHints } from './reader.ts';
import type { Selection } from './selection.ts';
import { isNarrowed, type Listing } from './view.ts';

addLaterText();

export interface TableMenuProps {
  title?: string;
  data: TableData;
  hints: TableHints;
  /** Those that are shown. */
  columns: readonly Column[];
  listing: Listing;
  selection: Selection;
  isCompact: boolean;
  preferences: Preferences;
  setPreferences: SetPreferences;
}

const GROUP = 'mt-1 border-t pt-1';

export default function TableMenu(props: TableMenuProps): ReactNode {
  const { data, hints, columns, isCompact, preferences, setPreferences } = props;
  const { ui, label } = useTranslator();
  return (
    <>
      <div role="group" aria-label={ui('table.columns')}>
        <p aria-hidden className="px-2 pt-1.5 pb-1 text-xs font-medium text-muted-foreground">
          {ui('table.columns')}
        </p>
        {data.columns
          .filter(({ hideable }) => hideable)
          .map(({ key, label: name }, index) => {
            const isShown = columns.some((column) => column.key === key);
            return (
              <label key={index} className={DROPDOWN_ROW}>
                <input
                  type="checkbox"
                  className={BOX}
                  checked={isShown}
                  disabled={isShown && columns.length === 1}
                  onChange={() => setPreferences({ visible: { ...preferences.visible, [key]: !isShown } })}
                />
                <bdi className="min-w-0">{label(name) || key}</bdi>
              </label>
            );
          })}
      </div>
      <div className={GROUP}>
        <label className={DROPDOWN_ROW}>
          <input
            type="checkbox"
            className={BOX}
            checked={isCompact}
            onChange={() => setPreferences({ compact: !isCompact })}
          />
          <span>{ui('table.compact')}</span>
        </label>
        <button type="button" className={DROPDOWN_ROW} onClick={() => setPreferences()}>
          <Glyph shapes={RotateCcw} className="size-4 text-muted-foreground" />
          <span>{ui('table.reset')}</span>
        </button>
      </div>
      {hints.export && <Exports {...props} />}
    </>
  );
}

/** One button for each set of rows that the browser has. The button and the file's name both say which. */
function Exports({ title, columns, listing, selection }: TableMenuProps): ReactNode {
  const translator = useTranslator();
  const { ui, label, format } = translator;
  const types = useTypesByKey(columns);
  const pageTitle = label(useContext(PageContext)?.page.title);
  const { view, rows, lastPage, offset } = listing;
  const isPaged = lastPage > 1;
  const every = listing.matches ?? (isPaged ? undefined : rows);
  const range = { from: format.number(offset + 1), to: format.number(offset + rows.length) };

  const sets: [rows: Dictionary[] | undefined, name: 'selected' | 'page' | 'matching' | 'all'][] = [
    [selection.rows, 'selected'],
    [isPaged ? rows : undefined, 'page'],
    [every, isNarrowed(view) ? 'matching' : 'all'],
  ];
  return (
    <div className={`${GROUP} empty:hidden`}>
      {sets.map(([chosen = [], name]) => {
        const covers = ui(`table.export.${name}`, { ...range, count: format.number(chosen.length) });
        const save = (): void =>
          download(
            `${title || pageTitle || ui('table.label')} – ${covers}.csv`,
            toCsv(columns, types, chosen, translator),
          );
        return (
          chosen.length > 0 && (
            <button key={name} type="button" className={DROPDOWN_ROW} onClick={save}>
              <Glyph shapes={Download} className="size-4 text-muted-foreground" />
              <span>{ui('table.export', { rows: covers })}</span>
            </button>
          )
        );
      })}
    </div>
  );
}
