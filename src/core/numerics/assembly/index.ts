// This folder is AssemblyScript, which the build compiles to WebAssembly. Its callers are ../interior-point.ts for the
// adversary's problem alone, and ../planning.ts for the adversary's and the planner's together.
export { resume, startInner, stepInner } from './inner-problem';
export { begin, dualObjective, project, start } from './iterate';
export { startOneProgram, stepOneProgram } from './one-program';
export { beginPlanning, pricesAt } from './planning';
