import type { ComponentProps, ComponentType, ReactNode } from 'react';
import { type PictureName, PICTURES } from './registry.ts';

type PropsOf<Name extends PictureName> = ComponentProps<(typeof PICTURES)[Name]['Drawn']>;

/** The picture of that name. */
export function Picture<Name extends PictureName>({
  name,
  ...props
}: { name: Name } & PropsOf<Name>): ReactNode {
  const Drawn = PICTURES[name].Drawn as ComponentType<object>;
  return <Drawn {...props} />;
}
