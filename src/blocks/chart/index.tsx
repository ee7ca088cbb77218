import { ChartColumn } from 'lucide';
import { useMemo, type ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import type { BlockProps } from '../../registry/registries.ts';
import { Glyph } from '../../ui/icons/glyph.tsx';
import { Panel } from '../../ui/panel.tsx';
import { defineBlock } from '../shared/define-block.tsx';
import { EmptyPanel } from '../shared/empty-panel.tsx';
import { AxisChart } from './axis-chart.tsx';
import { toChart } from './model.ts';
import { PieChart } from './pie-chart.tsx';
import { chart as reader, type ChartData } from './reader.ts';

export default defineBlock(reader, ChartBlock);

function ChartBlock({ block: { data, title } }: BlockProps<ChartData>): ReactNode {
  const translator = useTranslator();
  const chart = useMemo(() => toChart(data, title, translator), [data, title, translator]);

  if (data.series.every(({ values }) => values.every((value) => value === undefined))) {
    const icon = <Glyph shapes={ChartColumn} className="size-5" />;
    return <EmptyPanel icon={icon} description={translator.ui('chart.empty')} />;
  }
  const Drawing = data.isPie ? PieChart : AxisChart;
  return (
    <Panel className="relative p-4">
      <Drawing chart={chart} data={data} />
    </Panel>
  );
}
