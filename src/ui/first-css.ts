import css from '../styles/first-paint.css?inline';

/** A function, because the bundler would copy a constant to where it is used, and so ship it twice. */
export const firstCss = (): string => css;
