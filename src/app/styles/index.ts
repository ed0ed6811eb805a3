// Importing this styles the page. A later sheet overrides an earlier one.
import { MODEL_COLOURS } from '../controls/models.ts';
import './base.css';
import './layout.css';
import './controls.css';
import './charts.css';
import './panels.css';
import './answers.css';
import './lessons.css';
import './narrow.css';
import './modes.css';

document.head.append(Object.assign(document.createElement('style'), { textContent: MODEL_COLOURS }));
