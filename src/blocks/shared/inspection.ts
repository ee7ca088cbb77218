import { useBlockScope } from '../../actions/block-scope.ts';
import { usePanels } from '../../actions/panels.ts';
import { own, toText, type Dictionary } from '../../lib/values.ts';

/** `inspect` is absent where the page has no inspector, or the row has no id. */
export function useInspection(row: Dictionary): { inspect?: () => void; isInspected: boolean } {
  const { canInspect, open, show } = usePanels();
  const rowKey = useBlockScope()?.rowKey ?? 'id';
  const id = toText(row.id) || toText(own(row, rowKey));
  return {
    inspect: canInspect && id ? () => show({ kind: 'inspector', id }) : undefined,
    isInspected: open?.kind === 'inspector' && open.id === id,
  };
}
