// Recharts looks its scales up by name, so a bundler has to keep them all, with the calendars and date formats of the time scales.
// The build gives it this list instead. It holds the scales that Recharts imports by name, or chooses when an axis names none.
export { scaleBand, scaleLinear, scalePoint } from 'd3-scale';
