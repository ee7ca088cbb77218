import { useMemo, useState } from 'react';
import { useFormState } from './form-context.ts';
import type { FormModel } from './form-model.ts';
import type { FormPanelData } from './reader.ts';
import type { FormField } from './typed-schema.ts';

export interface Stepper {
  /** Those with a field to show. Empty for a form in one part. */
  steps: FormPanelData['steps'];
  index: number;
  /** The fields of the current step, or all of them. */
  fields: readonly FormField[];
  go: (index: number) => void;
  goToField: (key: string) => void;
}

/** One form, shown in parts. A field that no step names goes in the last. */
export function useSteps(form: FormModel, data: FormPanelData): Stepper {
  const parts = useMemo(() => {
    const steps = data.multiStep || data.meta.multiStep ? data.steps : [];
    const placeOf = ({ key }: FormField): number =>
      (steps.findIndex(({ fields }) => fields.includes(key)) + steps.length) % steps.length;
    return steps.map((step, place) => ({
      step,
      place,
      fields: form.root.fields.filter((field) => placeOf(field) === place),
    }));
  }, [form, data]);
  const isShown = (field: FormField): boolean => field.type.layout !== 'hidden' && form.root.isVisible(field);
  // As text, so that a keystroke that shows no step and hides none redraws nothing. A step with no fields is a review.
  const flags = useFormState(form, () =>
    parts.map(({ fields }) => Number(fields.length === 0 || fields.some(isShown))).join(''),
  );
  const shown = parts.filter(({ place }) => flags[place] === '1');

  const [place, setPlace] = useState(0);
  const index = Math.max(
    shown.findLastIndex((part) => part.place <= place),
    0,
  );
  return {
    index,
    steps: shown.map(({ step }) => step),
    fields: shown[index]?.fields ?? form.root.fields,
    go: (to) => setPlace(shown[to]?.place ?? place),
    goToField: (key) =>
      setPlace(parts.find(({ fields }) => fields.some((field) => field.key === key))?.place ?? place),
  };
}
