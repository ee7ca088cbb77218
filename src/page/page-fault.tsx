import type { ReactNode } from 'react';
import { useTranslator } from '../i18n/react/context.ts';
import { Notice } from '../ui/notice.tsx';

export function PageFault({ cause }: { cause: string }): ReactNode {
  const { ui } = useTranslator();
  return (
    <div className="bg-background p-6">
      <Notice role="alert" tone="danger" title={ui('fault.page')}>
        <bdi>{cause}</bdi>
      </Notice>
    </div>
  );
}
