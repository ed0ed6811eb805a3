import { type ComponentType, type ReactNode, useEffect, useState } from 'react';
import { useBusy } from './busy.ts';

/** A component whose code is fetched when it is first shown. React's `lazy` would hold it back for 300 ms. */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): (props: Props) => ReactNode {
  let known: ComponentType<Props> | undefined;
  return function OnDemand(props: Props): ReactNode {
    const [{ Loaded, error }, setState] = useState<{ Loaded?: ComponentType<Props>; error?: unknown }>({
      Loaded: known,
    });
    useEffect(() => {
      if (Loaded) return;
      load().then(
        (component) => setState({ Loaded: (known = component) }),
        (failure: unknown) => setState({ error: failure }),
      );
    }, [Loaded]);
    useBusy(!Loaded);
    if (error) throw error;
    return Loaded && <Loaded {...props} />;
  };
}
