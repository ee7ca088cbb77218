// What the author of a block or a plugin works with: exported by the package, and handed to queued scripts.
export { Actions, Badges, useActions } from '../actions/custom.tsx';
export { Link } from '../actions/link.tsx';
export { defineBlock } from '../blocks/shared/define-block.tsx';
export { Branch, Plural, T } from '../i18n/react/inline.tsx';
export { Currency, DateTime, Derive, Num, Var } from '../i18n/react/variables.tsx';
export { Blocks } from '../page/block/blocks.tsx';
export { Can, Cannot, useAuth } from '../providers/auth-provider.tsx';
export { useScope, useScopeKey } from '../providers/scope-provider.tsx';
export { useTranslation } from '../providers/use-translation.ts';
export { registerCellRenderer, registerFieldComponent } from '../registry/parts.ts';
export { registerBlock, registerIcon, registerLayout, registerShell } from '../registry/registries.ts';
export { useIsDark } from '../theme/hooks.ts';
export { Button } from '../ui/button.tsx';
export { Dialog } from '../ui/dialog.tsx';
export { Icon } from '../ui/icons/icon.tsx';
export { Notice } from '../ui/notice.tsx';
export { Panel } from '../ui/panel.tsx';
export { useService } from './within.tsx';
