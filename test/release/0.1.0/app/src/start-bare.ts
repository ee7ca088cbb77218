import { createBareApp, type PageContract } from 'lodger';
import { metricCard } from 'lodger/blocks';

const contract: PageContract = {
  version: '1',
  shell: 'basic',
  page: { key: 'bare', title: 'Bare' },
  layout: {
    template: 'stack',
    regions: {
      content: [
        { type: 'metric_card', key: 'rooms', data: { label: 'Rooms', value: 3 } },
        { type: 'link_list', key: 'links', data: { items: [] } },
      ],
    },
  },
};

void createBareApp({ mount: 'app', page: { component: 'Page', props: { contract } }, plugins: [metricCard], host: 'standalone' });
