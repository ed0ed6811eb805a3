/** One product with uniform demand, planned for average profit, whose answers can be worked out by hand. */
export const BOUQUETS =
  '#/solve?products=[{"cost":12,"price":20,"salvage":2}]&kind=uniform&low=0&high=100&riskTolerance=null&v=1';
