import {
  Button,
  controlClass,
  defineBlock,
  Panel,
  registerBlock,
  registerCellRenderer,
  registerFieldComponent,
  registerIcon,
  registerLayout,
  registerShell,
  useActions,
  type ActionDescriptor,
  type BlockProps,
  type CellProps,
  type FieldProps,
  type LayoutProps,
  type ShellProps,
} from 'lodger';
import { number, shape, type Infer } from 'lodger/schema';
import { useState, type ReactNode } from 'react';

const seats = shape({ taken: number, total: number });
const hold: ActionDescriptor = { target: { kind: 'request', endpoint: '/hold', method: 'post' } };

function SeatsView({ block: { data } }: BlockProps<Infer<typeof seats>>): ReactNode {
  const { run, confirm } = useActions();
  const [outcome, setOutcome] = useState('');
  async function holdOne(): Promise<void> {
    if (await confirm({ title: 'Hold a seat?', confirmLabel: 'Hold it' })) setOutcome(await run(hold, { count: 1 }));
  }
  return (
    <Panel>
      <p>{`${data.total - data.taken} seats free`}</p>
      <Button intent="primary" size="sm" onClick={() => void holdOne()}>
        Hold
      </Button>
      <output>{outcome}</output>
    </Panel>
  );
}

function Stars({ value, row, column }: CellProps<number>): ReactNode {
  return <span className="stars" title={`${column.key} of ${String(row.guest)}`}>{'★'.repeat(value)}</span>;
}

function Code({ value, onChange, control, field }: FieldProps<string>): ReactNode {
  const change = (text: string): void =>
    onChange(text.toUpperCase(), text.length === field.props.size ? undefined : 'A code has three letters.');
  return <input {...control} className={controlClass} value={value} onChange={({ target }) => change(target.value)} />;
}

function Columns({ layout, renderBlock }: LayoutProps): ReactNode {
  return (
    <section aria-label={String(layout.meta.name)}>
      {layout.regions.content?.map((block) => <div key={block.key}>{renderBlock(block, { asCard: true })}</div>)}
    </section>
  );
}

function Desk({ contract, children }: ShellProps): ReactNode {
  return (
    <main>
      <h1>{`Desk: ${contract.page.key}`}</h1>
      {children}
    </main>
  );
}

export function registerParts(): void {
  registerBlock('seats', defineBlock(seats, SeatsView));
  registerBlock('broken', () => {
    throw new Error('The block broke.');
  });
  registerCellRenderer('stars', Stars);
  registerFieldComponent('code', Code);
  registerIcon('desk', ({ className }) => <svg className={className} data-icon="desk" />);
  registerLayout('columns', Columns);
  registerShell('desk', Desk);
}
