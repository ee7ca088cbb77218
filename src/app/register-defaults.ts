import { defaultBlocks } from '../blocks/default-blocks.ts';
import { DashboardLayout } from '../page/layouts/dashboard.tsx';
import { StackLayout } from '../page/layouts/stack.tsx';
import { SidebarLayout, SplitLayout } from '../page/layouts/two-columns.tsx';
import { WizardLayout } from '../page/layouts/wizard.tsx';
import { AuthShell } from '../page/shells/auth.tsx';
import { ImmersiveShell } from '../page/shells/immersive.tsx';
import { ProductShell } from '../page/shells/product.tsx';
import { blocks, icons, layouts, shells } from '../registry/registries.ts';
import { defaultIcons } from '../ui/icons/default-icons.tsx';

/** Registers the built-in shells, layouts, blocks and icons. It never replaces one that the app registered. */
export function registerDefaults(): void {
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
  blocks.registerDefaults(defaultBlocks);
  icons.registerDefaults(defaultIcons());
}
