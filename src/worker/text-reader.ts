import { openText } from '../files/demand/source.ts';
import { serveReading } from './reader.ts';

serveReading(openText);
