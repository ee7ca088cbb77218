import { LogOut } from 'lucide';
import { useId, useRef, type ReactNode } from 'react';
import { text } from '../../contract/schema.ts';
import { auth } from '../../contract/shared-props.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { safeUrl } from '../../lib/url.ts';
import { useSharedAuth } from '../../providers/auth-provider.tsx';
import { usePageSource, useSharedProp } from '../../providers/page-source.tsx';
import { Glyph } from '../../ui/icons/glyph.tsx';
import { Avatar } from '../../ui/picture.tsx';
import { NAV_ROW } from './nav-list.tsx';

export function UserMenu(): ReactNode {
  const { ui } = useTranslator();
  const { user } = useSharedAuth();
  const { props, visit } = usePageSource();
  const ownLogoutUrl = useSharedProp('auth', auth)?.logoutUrl;
  const sharedLogoutUrl = useSharedProp('logoutUrl', text);
  const logoutUrl = safeUrl(ownLogoutUrl ?? sharedLogoutUrl);
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  if (!user) return null;

  const signOut = (): void =>
    void visit({ url: logoutUrl, method: 'post', data: { _token: props.csrf_token }, mayLeave: true });

  return (
    <>
      <button
        ref={button}
        type="button"
        popoverTarget={id}
        aria-label={ui('shell.account', { name: user.name })}
        title={user.name}
        className="grid size-8 shrink-0 place-items-center rounded-full"
      >
        <Avatar name={user.name} src={user.avatarUrl} />
      </button>
      {/* The browser's popover brings the top layer, Escape and closing on a click outside. */}
      <div
        id={id}
        popover="auto"
        className="absolute inset-auto w-60 animate-appear rounded-lg border bg-popover text-ui text-foreground shadow-lg"
        onBeforeToggle={({ currentTarget }) => button.current && placeBelow(currentTarget, button.current)}
      >
        <div className="px-3 py-2.5">
          <p className="font-medium">{user.name}</p>
          {user.email && <p className="truncate text-muted-foreground">{user.email}</p>}
        </div>
        {logoutUrl && (
          <div className="border-t p-1">
            <button
              type="button"
              popoverTarget={id}
              popoverTargetAction="hide"
              className={NAV_ROW}
              onClick={signOut}
            >
              <Glyph shapes={LogOut} className="size-4 rtl:-scale-x-100" />
              <span>{ui('shell.sign_out')}</span>
            </button>
          </div>
        )}
      </div>
    </>
  );
}

/** Lines the popover's end edge up with the button's, in page coordinates so that it scrolls along. */
function placeBelow(popover: HTMLElement, button: HTMLElement): void {
  const { left, right, bottom } = button.getBoundingClientRect();
  const isRtl = button.matches(':dir(rtl)');
  popover.style.top = `${bottom + scrollY + 6}px`;
  popover.style.left = `${(isRtl ? left : right) + scrollX}px`;
  popover.style.translate = isRtl ? '' : '-100% 0';
}
