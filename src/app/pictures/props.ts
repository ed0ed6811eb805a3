import type { Run, Trace } from '../../core/experiments/assemble.ts';

export interface TraceProps {
  trace: Trace;
  position: number | null;
  /** A pinned run, drawn faintly behind. */
  ghost?: Trace;
}

/** For a picture that follows one of the trace's runs. */
export interface RunProps extends TraceProps {
  run: Run;
}
