import { useEffect, useRef, useState, type ComponentProps, type ReactNode } from 'react';
import { Input } from '../../../ui/input.tsx';

const PAUSE = 300;

interface DelayedInputProps extends ComponentProps<'input'> {
  value: string;
  onCommit: (value: string) => void;
}

/**
 * Reports its text after a pause, on Enter and on leaving, but not while an input method is composing it. While it is
 * being typed in, `value` does not replace it.
 */
export function DelayedInput({ value, onCommit, ...props }: DelayedInputProps): ReactNode {
  const [draft, setDraft] = useState<{ text: string; isSent?: boolean }>();
  const [isComposing, setComposing] = useState(false);

  function commit(): void {
    if (!draft || draft.isSent) return;
    setDraft({ text: draft.text, isSent: true });
    if (draft.text !== value) onCommit(draft.text);
  }

  const latestCommit = useRef(commit);
  useEffect(() => void (latestCommit.current = commit));
  useEffect(() => {
    const timer = draft && !isComposing ? setTimeout(() => latestCommit.current(), PAUSE) : undefined;
    return () => clearTimeout(timer);
  }, [draft, isComposing]);

  return (
    <Input
      value={draft?.text ?? value}
      onChange={({ target }) => setDraft({ text: target.value })}
      onCompositionStart={() => setComposing(true)}
      onCompositionEnd={() => setComposing(false)}
      // With nothing new, Enter asks again, as after a failure.
      onKeyDown={({ key }) => key === 'Enter' && (draft ? commit() : value && onCommit(value))}
      onBlur={() => {
        commit();
        setDraft(undefined);
      }}
      {...props}
    />
  );
}
