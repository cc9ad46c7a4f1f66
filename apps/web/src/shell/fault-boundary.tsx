import { Component, type ReactNode } from 'react';
import { Button } from '@/ui/button';
import { Empty } from '@/ui/states';

/** A fault in one screen leaves the navigation, and the sending of entries, at work. */
export class FaultBoundary extends Component<{ children: ReactNode }, { hasFault: boolean }> {
  override state = { hasFault: false };

  static getDerivedStateFromError(): { hasFault: boolean } {
    return { hasFault: true };
  }

  override render(): ReactNode {
    if (!this.state.hasFault) return this.props.children;
    const again = <Button onClick={() => this.setState({ hasFault: false })}>Try again</Button>;
    return (
      <Empty title="This screen ran into a fault" action={again}>
        Nothing that was saved is lost.
      </Empty>
    );
  }
}
