import { Component, Fragment, type ReactNode } from 'react';

interface Props {
  fallback: (error: unknown) => ReactNode;
  /** When this changes, the children get another try. */
  resetKey: unknown;
  children: ReactNode;
}

interface State {
  resetKey: unknown;
  caught?: { error: unknown };
  generation: number;
  /** Redraws since the last reset, which stop so that a lasting fault cannot loop. */
  redraws: number;
}

const MAX_REDRAWS = 5;

export class ErrorBoundary extends Component<Props, State> {
  override state: State = { resetKey: this.props.resetKey, generation: 0, redraws: 0 };

  static getDerivedStateFromError(error: unknown): Partial<State> {
    return { caught: { error } };
  }

  static getDerivedStateFromProps({ resetKey }: Props, state: State): Partial<State> | null {
    if (resetKey !== state.resetKey) return { resetKey, caught: undefined, redraws: 0 };
    if (!isDomConflict(state.caught?.error) || state.redraws >= MAX_REDRAWS) return null;
    return { caught: undefined, generation: state.generation + 1, redraws: state.redraws + 1 };
  }

  override render(): ReactNode {
    const { caught, generation } = this.state;
    return caught ? (
      this.props.fallback(caught.error)
    ) : (
      <Fragment key={generation}>{this.props.children}</Fragment>
    );
  }
}

/** A page translator has replaced a text node that React went on to move. Drawing afresh mends it. */
function isDomConflict(error: unknown): boolean {
  return error instanceof DOMException && error.name === 'NotFoundError';
}
