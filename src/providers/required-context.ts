import { useContext, type Context } from 'react';

/** Reads a provider's context, or says which provider is missing and where it goes. */
export function useRequiredContext<T>(context: Context<T | null>, consumer: string, provider: string): T {
  const value = useContext(context);
  if (value !== null) return value;
  throw new Error(
    `${consumer} needs ${provider} above it. Wrap the component in ${provider}, or use createApp().`,
  );
}
