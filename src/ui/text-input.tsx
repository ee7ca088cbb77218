import { useState, type ComponentProps, type CSSProperties, type KeyboardEvent, type ReactNode } from 'react';
import { cx } from '../lib/cx.ts';
import { withLineBreaksOf, withLineFeeds } from '../lib/line-breaks.ts';
import { directed } from './input.tsx';

type TextProps<Tag extends 'input' | 'textarea'> = Omit<ComponentProps<Tag>, 'value' | 'onChange'> & {
  value: string;
  onChange: (text: string) => void;
};

const MASKED = { WebkitTextSecurity: 'disc' } as CSSProperties;
const MOST_ROWS = 6;

/** Keeps the value's kind of line break, which the browser would turn into LF. */
export function TextArea({ onChange, ...props }: TextProps<'textarea'>): ReactNode {
  return (
    <textarea
      {...props}
      {...directed(props)}
      value={withLineFeeds(props.value)}
      onChange={({ target }) => onChange(withLineBreaksOf(props.value, target.value))}
    />
  );
}

/** One line of text. An input would drop line breaks, so from the first value that has one it is a text area. */
export function TextInput({ type, ...props }: TextProps<'input'>): ReactNode {
  const lines = withLineFeeds(props.value).split('\n').length;
  const [hasHadLines, setHasHadLines] = useState(false);
  if (lines > 1 && !hasHadLines) setHasHadLines(true);
  if (!hasHadLines)
    return (
      <input
        {...props}
        {...directed(props)}
        type={type}
        onChange={({ target }) => props.onChange(target.value)}
      />
    );

  // The two elements take the same attributes, and differ in the type of an event's target.
  const area = props as unknown as TextProps<'textarea'>;
  return (
    <TextArea
      {...area}
      {...(type === 'password' && { style: MASKED, spellCheck: false })}
      ref={putCaretAtEnd}
      rows={Math.min(Math.max(lines, 2), MOST_ROWS)}
      className={cx(props.className, 'block')}
      onKeyDown={(event) => {
        area.onKeyDown?.(event);
        submitOnEnter(event);
      }}
    />
  );
}

function putCaretAtEnd(area: HTMLTextAreaElement | null): void {
  area?.setSelectionRange(area.value.length, area.value.length);
}

/** Enter does what it does in an input. With Shift it breaks the line. */
function submitOnEnter(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key !== 'Enter' || event.shiftKey || event.defaultPrevented) return;
  event.preventDefault();
  event.currentTarget.form?.requestSubmit();
}
