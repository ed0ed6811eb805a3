import { type ComponentProps, type ComponentType, type ReactNode, useEffect, useMemo, useRef } from 'react';
import type { PictureName } from '../../files/pictures.ts';
import { type ChartAction, ChartActionContext } from '../charts/surroundings.ts';
import { reportFailure } from '../kit/messages.ts';
import type { RunProps } from './props.ts';
import { PICTURES } from './registry.ts';

type PropsOf<Name extends PictureName> = ComponentProps<(typeof PICTURES)[Name]>;

/** It stays the same object through a drag, since a new value of a context makes React search the whole picture for its readers. */
function useAddToLesson(name: PictureName, props: Partial<RunProps>): ChartAction {
  const shown = useRef(props);
  useEffect(() => {
    shown.current = props;
  });
  return useMemo(
    () => ({
      label: 'Add this picture to my lesson',
      run() {
        const { trace, run, position } = shown.current;
        import('./add-to-lesson.ts')
          .then(({ addToLesson }) => addToLesson(name, trace, run?.model, position))
          .catch(reportFailure);
      },
    }),
    [name],
  );
}

/** The picture of that name. */
export function Picture<Name extends PictureName>({
  name,
  ...props
}: { name: Name } & PropsOf<Name>): ReactNode {
  const Drawn = PICTURES[name] as ComponentType<object>;
  const action = useAddToLesson(name, props as Partial<RunProps>);
  return (
    <ChartActionContext value={action}>
      <Drawn {...props} />
    </ChartActionContext>
  );
}
