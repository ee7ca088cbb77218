import { useContext, type ReactNode } from 'react';
import { Value } from '../../fields/cells/value.tsx';
import { textOf } from '../../fields/column-values.ts';
import { SeenOptionsContext, type SeenOptions } from '../../fields/controls/seen-options.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import type { Translator } from '../../i18n/shell/translator.ts';
import { own, type Dictionary } from '../../lib/values.ts';
import { valueIn } from './field-group.ts';
import { useForm, useFormState } from './form-context.ts';
import { isItemList } from './form-state.ts';
import { isPrivate } from './secrets.ts';
import type { FormField } from './typed-schema.ts';

const DOTS = '••••••';
const CELL = 'px-2.5 py-1.5 text-start align-top wrap-anywhere';

/** What someone else has saved, beside what the reader has, for each field that either changed from `base`. */
export default function Versions({ base }: { base: Dictionary }): ReactNode {
  const translator = useTranslator();
  const { ui, label } = translator;
  const seen = useContext(SeenOptionsContext);
  const form = useForm();
  const { root } = form;
  const edits = useFormState(form, (state) => state.edits);

  // Of fields that share a key under opposite conditions, the one that is showing.
  const listed = root.fields.filter(
    (field) => field.type.layout !== 'hidden' && (root.isVisible(field) || root.hides(field.key)),
  );
  const rows = [...new Map(listed.map((field) => [field.key, field])).values()].flatMap((field) => {
    const { key } = field;
    const theirs = root.initialOf(key);
    const before = Object.hasOwn(base, key) ? base[key] : theirs;
    const mine = Object.hasOwn(edits, key) ? own(edits, key) : before;
    const sides = [theirs, mine].map((value) => ({
      words: wordsOf(field, value, translator, seen),
      isChanged: !root.areSame(key, value, before),
    }));
    return sides.some(({ isChanged }) => isChanged) ? [{ field, sides }] : [];
  });
  if (rows.length === 0) return null;

  return (
    <>
      <div className="my-2 overflow-hidden rounded-md border bg-card text-foreground">
        <table aria-label={ui('save.versions')} className="w-full table-fixed">
          <thead>
            <tr className="text-xs text-muted-foreground">
              {(['field', 'theirs', 'mine'] as const).map((name) => (
                <th key={name} scope="col" className={`${CELL} font-medium first:w-[30%]`}>
                  {ui(`save.versions.${name}`)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ field, sides }) => (
              <tr key={field.key} className="border-t">
                <th scope="row" className={`${CELL} font-medium`}>
                  <bdi>{label(field.props.label) || field.key}</bdi>
                </th>
                {sides.map(({ words, isChanged }, index) => (
                  <td key={index} className={isChanged ? CELL : `${CELL} text-muted-foreground`}>
                    <Value value={words} />
                    {/* The server may keep a secret, and its changes, to itself. */}
                    {!isChanged && words !== DOTS && (
                      <span className="block text-xs">{ui('save.versions.unchanged')}</span>
                    )}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {rows.some(({ sides: [, mine] }) => !mine?.isChanged) && <p>{ui('save.versions.merged')}</p>}
    </>
  );
}

function wordsOf(field: FormField, value: unknown, translator: Translator, seen?: SeenOptions): string {
  const { key, type, props, item } = field;
  // A file's name is no secret, though a draft cannot hold the file.
  if (isPrivate(undefined, key, [field])) return DOTS;
  if (item) {
    const { ui, label } = translator;
    const fields = item.fields.filter((inner) => inner.type.layout !== 'hidden');
    const lines = (isItemList(value) ? value : []).map((each) =>
      fields.flatMap((inner) => {
        const words = wordsOf(inner, valueIn(each, inner.key, item.fields, translator), translator, seen);
        return words
          ? ui('table.filter_value', { name: label(inner.props.label) || inner.key, value: words })
          : [];
      }),
    );
    return lines.map((line) => line.join(', ')).join('\n');
  }
  const known = seen?.get(key);
  const sent = [props.initialOption ?? [], props.options].flat();
  const named =
    known?.size || props.initialOption ? { ...props, options: [...(known?.values() ?? []), ...sent] } : props;
  return textOf(value, { type, context: { ...translator, props: named } });
}
