// An app on createApp(). Tests reach its API through `window.app`.
import { http, router } from '@inertiajs/react';
import * as lodger from 'lodger';
import { useState } from 'react';
import { registerWidgets } from './widgets.tsx';
import styles from './widgets.css?inline';

function Profile({ greeting }) {
  const { user } = lodger.useAuth();
  return (
    <>
      <h1>{`${greeting}, ${user.name}`}</h1>
      <button onClick={() => router.post('/own')}>Own request</button>
    </>
  );
}

function Counter({ children }) {
  const [count, setCount] = useState(0);
  return (
    <>
      <button onClick={() => setCount(count + 1)}>{`Count ${count}`}</button>
      {children}
    </>
  );
}

const framed = (layout) => Object.assign(({ title }) => <h1>{title}</h1>, { layout });

function Broken() {
  throw new Error('No such invoice');
}

registerWidgets();
window.app = { ...lodger, http, router, loadSonner: () => import('sonner') };
window.started = lodger.createApp({
  strictMode: true,
  styles,
  pages: {
    Profile,
    Broken,
    ByComponent: framed(Counter),
    ByFunction: framed((page) => <Counter>{page}</Counter>),
  },
  resolveRoute: (route, params) => (route === 'orders.show' ? `/orders/${params.id}` : undefined),
  ...window.appOptions,
});
