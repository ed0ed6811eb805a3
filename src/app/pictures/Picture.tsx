import type { ComponentProps, ComponentType, ReactNode } from 'react';
import type { PictureName } from '../../files/pictures.ts';
import { ChartActionContext } from '../charts/surroundings.ts';
import { reportFailure } from '../kit/messages.ts';
import type { RunProps } from './props.ts';
import { PICTURES } from './registry.ts';

type PropsOf<Name extends PictureName> = ComponentProps<(typeof PICTURES)[Name]>;

/** The picture of that name. */
export function Picture<Name extends PictureName>({
  name,
  ...props
}: { name: Name } & PropsOf<Name>): ReactNode {
  const Drawn = PICTURES[name] as ComponentType<object>;
  const { trace, run, position } = props as Partial<RunProps>;
  const action = {
    label: 'Add this picture to my lesson',
    run: () =>
      void import('./add-to-lesson.ts')
        .then(({ addToLesson }) => addToLesson(name, trace, run?.model, position))
        .catch(reportFailure),
  };
  return (
    <ChartActionContext value={action}>
      <Drawn {...props} />
    </ChartActionContext>
  );
}
