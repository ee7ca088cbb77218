import { debugMode } from '../page/debug-slot.tsx';
import { DashboardLayout } from '../page/layouts/dashboard.tsx';
import { StackLayout } from '../page/layouts/stack.tsx';
import { SidebarLayout, SplitLayout } from '../page/layouts/two-columns.tsx';
import { ImmersiveShell } from '../page/shells/immersive.tsx';
import { ProductShell } from '../page/shells/product.tsx';
import { icons, layouts, shells } from '../registry/registries.ts';
import { defaultIcons } from '../ui/icons/default-icons.tsx';
import { onDemand } from '../ui/on-demand.tsx';

const AuthShell = onDemand(() => import('../page/shells/auth.tsx'));
const WizardLayout = onDemand(() => import('../page/layouts/wizard.tsx'));
const DebugNotice = onDemand(() => import('./debug-notice.tsx'));

/** The built-in shells, layouts and icons, and the notice of debug mode. */
export function registerFrame(): void {
  shells.registerDefaults({
    product: ProductShell,
    basic: ProductShell,
    immersive: ImmersiveShell,
    auth: AuthShell,
  });
  layouts.registerDefaults({
    stack: StackLayout,
    sidebar: SidebarLayout,
    split: SplitLayout,
    dashboard: DashboardLayout,
    wizard: WizardLayout,
  });
  icons.registerDefaults(defaultIcons());
  debugMode.Notice = DebugNotice;
}
