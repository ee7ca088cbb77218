/** The level of a block's own headings: under its title where it has one, else under the page's. */
export function headingLevel({ title }: { title?: string }): HeadingLevel {
  return title ? 3 : 2;
}

export type HeadingLevel = 2 | 3;
