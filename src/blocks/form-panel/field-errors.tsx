import { useId, type ReactNode } from 'react';
import { errorText } from '../../actions/server-errors.ts';
import type { PartError, ValuePart } from '../../fields/value-parts.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { own } from '../../lib/values.ts';
import { useForm, useFormState } from './form-context.ts';

interface Errors {
  isInvalid: boolean;
  /** For under the field. */
  texts: string[];
  /** For the control to draw at its rows. */
  atParts: PartError[];
}

/**
 * The server's errors at a path, or else what the browser has found there.
 * @param parts Those that the value has now.
 * @param drawsParts Whether the control has a place for their errors. If not, an error names its part.
 */
export function useErrors(path: string, parts: readonly ValuePart[] = [], drawsParts = false): Errors {
  const translator = useTranslator();
  const { ui } = translator;
  const form = useForm();
  const id = useId();
  const problem = useFormState(form, ({ problems }) => own(problems, path));
  const serverErrors = useFormState(form, (state) => own(state.serverErrors, path));

  const broken =
    problem === ui('form.check.pairs.multipart') ? parts.filter((part) => part.breaksInMultipart) : [];
  const found = problem
    ? (broken.length > 0 ? broken : [undefined]).map((part) => ({ part, text: problem }))
    : [];
  const all =
    serverErrors?.map((error) => ({ part: error.part, text: errorText(error, translator) })) ?? found;

  const errors: Errors = { isInvalid: all.length > 0, texts: [], atParts: [] };
  for (const [index, { part, text }] of all.entries()) {
    // The row may have gone while the request was under way.
    if (part && drawsParts && parts.some(({ key, name }) => key === part.key && name === part.name))
      errors.atParts.push({ id: `${id}-${index}`, key: part.key, text });
    else errors.texts.push(part ? ui('form.field_error', { name: part.name, message: text }) : text);
  }
  return errors;
}

export function FieldErrors({ id, errors }: { id: string; errors: readonly string[] }): ReactNode {
  return (
    <div id={id} aria-live="polite" className="col-start-2 text-xs text-destructive">
      {errors.map((text, index) => (
        <p key={index} className="mt-1">
          <bdi>{text}</bdi>
        </p>
      ))}
    </div>
  );
}
