export { type ModelStyle, styleOf } from '../controls/models.ts';
