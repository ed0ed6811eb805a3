/** The element in which a course pack holds its lessons. Apart from pack.ts, as the page looks for it at once. */
export const PACK_ID = 'course-pack';
