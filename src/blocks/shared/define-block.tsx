import type { StandardSchemaV1 } from '@standard-schema/spec';
import { useMemo, type ComponentType, type ReactNode } from 'react';
import type { GenericSchema } from 'valibot';
import { describeFaults, read, under, type Reading } from '../../contract/read.ts';
import { BlockNotice } from '../../page/block/block-notice.tsx';
import type { BlockProps } from '../../registry/registries.ts';

/**
 * Joins a schema to a component, which then sees clean data. Faults show in a notice. With a schema from
 * `lodger/schema` or Valibot, what is sound is drawn below it, with `isPartial`; any other Standard Schema is all or nothing.
 */
export function defineBlock<Data>(
  schema: StandardSchemaV1<unknown, Data>,
  View: ComponentType<BlockProps<Data> & { isPartial: boolean }>,
): ComponentType<BlockProps> {
  return function ReadBlock({ block }: BlockProps): ReactNode {
    const { value, faults } = useMemo(() => readData(schema, block.data), [block.data]);
    const cause = describeFaults(under('data', faults));
    return (
      <>
        {faults.length > 0 && (
          <BlockNotice blockKey={block.key} cause={cause} isPartial={value !== undefined} />
        )}
        {value !== undefined && <View block={{ ...block, data: value }} isPartial={faults.length > 0} />}
      </>
    );
  };
}

function readData<Data>(schema: StandardSchemaV1<unknown, Data>, data: unknown): Reading<Data> {
  const { vendor, validate } = schema['~standard'];
  if (vendor === 'valibot') return read(schema as GenericSchema<unknown, Data>, data);
  // PHP writes an empty object as a list.
  const result = validate(Array.isArray(data) && data.length === 0 ? {} : data);
  if (result instanceof Promise) throw new TypeError('A block’s schema cannot be asynchronous.');
  if (!result.issues) return { value: result.value, faults: [] };
  const faults = result.issues.map(({ message, path = [] }) => ({
    message,
    path: path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.'),
  }));
  return { value: undefined, faults };
}
