import type { ReactNode } from 'react';
import { toList } from '../../contract/schema.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { isBlank, isDictionary, toText } from '../../lib/values.ts';
import { Link, LINK_CLASS } from '../../links/link.tsx';
import { fileName } from '../controls/file-text.ts';
import type { CellProps } from './cell-props.ts';

/** A link to each stored file. It opens in a new tab, as in a form, since a file is no page of the app's. */
export function FileCell({ value }: CellProps): ReactNode {
  const translator = useTranslator();
  const files = [toList(value)].flat().filter((file) => !isBlank(file));
  return (
    <span className="inline-flex flex-col items-start gap-1 align-top">
      {files.map((file, index) => (
        <Link key={index} href={toText(isDictionary(file) ? file.url : file)} external className={LINK_CLASS}>
          <bdi>{fileName(file, translator)}</bdi>
        </Link>
      ))}
    </span>
  );
}
