import type { ReactNode } from 'react';
import type { LayoutProps } from '../../registry/registries.ts';
import { otherRegions, Region } from './region.tsx';

const KNOWN = ['header', 'content', 'footer'];

export function StackLayout(props: LayoutProps): ReactNode {
  return <Region {...props} names={[...KNOWN, ...otherRegions(props.layout, KNOWN)]} />;
}
