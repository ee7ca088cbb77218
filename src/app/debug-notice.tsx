import { X } from 'lucide';
import { useContext, useMemo, useState, useSyncExternalStore, type ReactNode } from 'react';
import { findingsOf } from '../check/findings.ts';
import type { IsRegistered } from '../check/registered.ts';
import { debug } from '../i18n/messages/debug.ts';
import { useTranslator } from '../i18n/react/context.ts';
import { addOwnText } from '../i18n/shell/own-text.ts';
import type { DebugProps } from '../page/debug-slot.tsx';
import { usePageSource } from '../providers/page-source.tsx';
import { ExtensionsContext } from '../registry/extensions.ts';
import { cells, fieldComponents, fieldTypes } from '../registry/parts.ts';
import { blocks, layouts, shells } from '../registry/registries.ts';
import { IconButton } from '../ui/icon-button.tsx';
import { Notice } from '../ui/notice.tsx';

addOwnText(debug);

/** The notes of `lodger check` for the page that is showing. Its faults show where they are. */
export default function DebugNotice({ contract }: DebugProps): ReactNode {
  const { ui } = useTranslator();
  const { component, props } = usePageSource();
  const isRegistered = useRegistered();
  const notes = useMemo(() => {
    // Its contract is made up, and a path in that would mean nothing to the author.
    const page =
      component === 'FormPage' ? { component, props } : { component: 'Page', props: { ...props, contract } };
    return findingsOf({ ...page, pathInFile: (path) => path }, isRegistered).notes;
  }, [component, props, contract, isRegistered]);

  const [dismissed, dismiss] = useState('');
  const all = JSON.stringify(notes);
  if (notes.length === 0 || all === dismissed) return null;

  const close = <IconButton name={ui('common.close')} shapes={X} onClick={() => dismiss(all)} />;
  return (
    <div className="mb-5">
      <Notice role="status" tone="warning" title={ui('debug.title')} control={close}>
        <ul lang="en" dir="ltr" className="wrap-anywhere">
          {notes.map(({ path, message }) => (
            <li key={path + message} className="mt-1">
              <code className="text-xs text-foreground">{path}</code>: {message}
            </li>
          ))}
        </ul>
      </Notice>
    </div>
  );
}

const REGISTRIES = {
  block: [blocks],
  shell: [shells],
  template: [layouts],
  cell: [cells, fieldTypes],
  field: [fieldComponents, fieldTypes],
};
const ALL = Object.values(REGISTRIES).flat();
const revision = (): string => ALL.map((registry) => registry.revision()).join();

function subscribe(listener: () => void): () => void {
  const stops = ALL.map((registry) => registry.subscribe(listener));
  return () => stops.forEach((stop) => stop());
}

/** A new function whenever something is registered. */
function useRegistered(): IsRegistered {
  const app = useContext(ExtensionsContext);
  const current = useSyncExternalStore(subscribe, revision, revision);
  return useMemo(
    () => (kind, name) => REGISTRIES[kind].some((registry) => registry.find(name, app)?.owner === 'app'),
    // oxlint-disable-next-line react/exhaustive-deps -- `current` stands for what the registries hold
    [app, current],
  );
}
