import {
  createContext,
  createElement,
  Fragment,
  useContext,
  type ComponentType,
  type ReactNode,
} from 'react';

/** An embedded app's way to show something while the host hides its mount. */
export const InSightContext = createContext<ComponentType<{ children: ReactNode }>>(Fragment);

/** For what the user must see wherever the app is: toasts, and the dialog for a failed request. */
export function InSight({ children }: { children: ReactNode }): ReactNode {
  return createElement(useContext(InSightContext), null, children);
}
