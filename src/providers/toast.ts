import { toast } from 'sonner';
import type { Severity } from '../contract/page.ts';

interface Toast {
  severity: Severity;
  message: string;
  description?: string;
  /** In ms. Zero or less keeps the toast until it is closed. */
  duration?: number;
  dismissible?: boolean;
  action?: { label: string; onClick: () => void };
  /** A toast with the id of one that is showing takes its place. */
  id?: string;
}

const DEFAULT_DURATION = 5000;

export function showToast({
  severity,
  message,
  duration = DEFAULT_DURATION,
  dismissible = true,
  ...options
}: Toast): void {
  toast[severity](message, {
    ...options,
    duration: duration > 0 ? duration : Infinity,
    dismissible,
    closeButton: dismissible,
  });
}
