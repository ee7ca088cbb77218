import { useRef, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';

const NARROWEST = 48;
const WIDEST = 1200;
const KEY_STEP = 16;

interface ResizeHandleProps {
  name: string;
  /** In px, if the reader has set one. */
  width?: number;
  onResize: (width?: number) => void;
}

export function ResizeHandle({ name, width, onResize }: ResizeHandleProps): ReactNode {
  const { ui } = useTranslator();
  const start = useRef({ x: 0, width: 0 });
  const widthOf = (handle: Element): number => width ?? handle.parentElement?.offsetWidth ?? 0;

  function resize(handle: Element, from: number, towardsRight: number): void {
    const next = from + (handle.matches(':dir(rtl)') ? -towardsRight : towardsRight);
    onResize(Math.round(Math.min(Math.max(next, NARROWEST), WIDEST)));
  }
  function onPointerDown({ currentTarget, pointerId, clientX }: PointerEvent): void {
    currentTarget.setPointerCapture(pointerId);
    start.current = { x: clientX, width: widthOf(currentTarget) };
  }
  function onPointerMove({ currentTarget, pointerId, clientX }: PointerEvent): void {
    if (currentTarget.hasPointerCapture(pointerId))
      resize(currentTarget, start.current.width, clientX - start.current.x);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowLeft: -KEY_STEP, ArrowRight: KEY_STEP }[event.key];
    if (step) resize(event.currentTarget, widthOf(event.currentTarget), step);
    else if (event.key === 'Enter') onResize();
    else return;
    event.preventDefault();
  }

  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- a focusable separator is a widget
    <div
      role="separator"
      // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- as above
      tabIndex={0}
      aria-label={name}
      aria-orientation="vertical"
      aria-valuemin={NARROWEST}
      aria-valuemax={WIDEST}
      aria-valuenow={width ?? NARROWEST}
      aria-valuetext={width ? undefined : ui('table.width_auto')}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onKeyDown={onKeyDown}
      onDoubleClick={() => onResize()}
    />
  );
}
