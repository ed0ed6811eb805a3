import { lessonSolverOn } from '../../../worker/lesson-solver.ts';
import { pool } from '../../jobs/workers.ts';

/** Solves for lessons in the workers. */
export const lessonSolver = lessonSolverOn(pool);
