import type { ReactNode } from 'react';
import { Button } from './button';
import { Dialog, openDialog } from './dialog';

interface Question {
  title: string;
  message: ReactNode;
  /** The label of the button that goes ahead. */
  action: string;
  /** The label of a safer way on. */
  instead?: string;
}

type Answer = 'action' | 'instead' | 'cancel';

/** Asks before something that cannot be undone. Enter and Escape both decline. */
export function ask({ title, message, action, instead }: Question): Promise<Answer> {
  return new Promise((resolve) => {
    openDialog((close) => {
      const answer = (given: Answer) => (): void => {
        close();
        resolve(given);
      };
      const footer = (
        <>
          <Button autoFocus onPress={answer('cancel')}>
            Cancel
          </Button>
          <Button variant="danger" onPress={answer('action')}>
            {action}
          </Button>
          {instead && (
            <Button variant="primary" onPress={answer('instead')}>
              {instead}
            </Button>
          )}
        </>
      );
      return (
        <Dialog title={title} size="small" role="alertdialog" onClose={answer('cancel')} footer={footer}>
          <p>{message}</p>
        </Dialog>
      );
    });
  });
}

export async function confirm(question: Omit<Question, 'instead'>): Promise<boolean> {
  return (await ask(question)) === 'action';
}
