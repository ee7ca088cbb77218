import { useState, type ReactNode } from 'react';
import { safeImageUrl } from '../lib/url.ts';

interface PictureProps {
  src: string | undefined;
  /** Empty for a picture that only decorates the text beside it. */
  alt: string;
  className?: string;
  /** Shown when there is no address, or it is unsafe or does not load. */
  fallback?: ReactNode;
}

export function Picture({ src, alt, className, fallback }: PictureProps): ReactNode {
  const [broken, setBroken] = useState<string>();
  const url = safeImageUrl(src);
  if (!url || url === broken) return fallback;
  return <img src={url} alt={alt} loading="lazy" className={className} onError={() => setBroken(url)} />;
}

export function Avatar({ name, src }: { name: string; src?: string }): ReactNode {
  const words = name.trim().split(/\s+/);
  const initials = [words[0], words.slice(1).at(-1)].map((word = '') => Array.from(word)[0] ?? '');
  return (
    <span
      aria-hidden
      className="grid size-7 shrink-0 place-items-center overflow-hidden rounded-full bg-accent-strong/10 text-xs font-semibold text-accent-strong uppercase"
    >
      {/* The initials are a picture, and no text to read or copy. A non-joiner keeps two Arabic initials from fusing into a word. */}
      <Picture
        src={src}
        alt=""
        className="size-full object-cover"
        fallback={
          <span data-initials={initials.join('\u200C')} className="before:content-[attr(data-initials)]" />
        }
      />
    </span>
  );
}
