import { useBlockScope } from '../../actions/block-scope.ts';
import { usePanels } from '../../actions/panels.ts';
import { isBlank, isRounded, own, toText, type Dictionary } from '../../lib/values.ts';

/** `inspect` is absent where the page has no inspector, or the row has no exact id. */
export function useInspection(row: Dictionary): { inspect?: () => void; isInspected: boolean } {
  const { canInspect, open, show } = usePanels();
  const rowKey = useBlockScope()?.rowKey ?? 'id';
  const key = isBlank(row.id) ? own(row, rowKey) : row.id;
  const id = isRounded(key) ? '' : toText(key);
  return {
    inspect: canInspect && id ? () => show({ kind: 'inspector', id }) : undefined,
    isInspected: open?.kind === 'inspector' && open.id === id,
  };
}
