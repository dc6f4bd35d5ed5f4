import { Component, type ReactNode } from 'react';
import { toFailure } from '../../shared/1-text/errors';
import { Button } from '../ui/button';
import { EmptyState } from '../ui/notice';

interface State {
  message?: string;
}

/** Keeps a fault in one part from blanking the window. Recipes live in the stores, so nothing is lost. */
export class ErrorBoundary extends Component<{ children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { message: toFailure(error).message };
  }

  override render(): ReactNode {
    if (this.state.message === undefined) return this.props.children;
    return (
      <EmptyState
        title="This part of the window failed"
        actions={<Button onPress={() => this.setState({ message: undefined })}>Try again</Button>}
      >
        Your files and fixes are safe. {this.state.message}
      </EmptyState>
    );
  }
}
