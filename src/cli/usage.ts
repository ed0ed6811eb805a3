import { METHODS } from '../core/methods.ts';
import { MODELS } from '../core/models.ts';
import { PERIODS, SHAPES } from '../files/demand/options.ts';

export const USAGE = `Usage: robust-newsvendor [command]

  serve [--port N]    Serve the page (the default command)
    --host ADDRESS    Default 127.0.0.1, for this computer alone; 0.0.0.0 serves your network

  solve FILE          Solve a scenario file
    --model NAME      ${MODELS.join(', ')} (default h1)
    --method NAME     ${METHODS.join(', ')} (default accelerated)
    --demand FILE     Take the demand from this file, read as by the data command
    --json            Print the whole result as JSON
    --settle          With --json: refine the order until its digits are known, as the summary does

  tune FILE           Choose a radius by cross-validation; --model and --demand as for solve
    --field NAME      The radius (default: the model's main one)
    --values A,B,...  The candidates (default: a range that suits it)
    --folds K         Blocks of days to hold out in turn (default 5)
    --json            Print {field, folds, candidates, best, safe, reliable, notes}

  model FILE          Print the model as a Python script, with its data; --model and --demand as for solve
    --for cvxpy       Write it for CVXPY, which takes every model (default: for PuLP below 4, or CVXOPT)

  textbook FILE       The critical fractile, Scarf's rule and perfect information for a scenario
    --order Q,...     Also the profit and service of this order, one amount for each product
    --json            Print them as JSON

  data FILE           Show how a CSV, TSV, xlsx, ods or xls file of demand is read
    --shape NAME      ${SHAPES.join(', ')}
    --date COL, --product COL, --quantity COL, --weight COL
                      A column's role
    --count           Each line is one unit sold
    --where COL=VALUE Keep only these lines; may be repeated
    --per NAME        What one row of demand is: ${PERIODS.join(', ')}
    --weekday sat,sun Keep only these days of the week
    --fill-dates      A calendar period without any line counts as 0
    --date-order dmy|mdy  Where dates can be read either way
    --columns A,B     The products to read
    --decimal .|,     The decimal mark, where the file is ambiguous
    --sheet NAME      The sheet of a workbook
    --header LINE     The line of the header, or 0 for none
    --encoding NAME   The code page of a file that is not Unicode
    --absent-is-zero  A missing line or an empty cell means that nothing was sold
    --skip-bad-cells  Leave out cells that cannot be used, such as ERROR
    --yes             Go on although much of the file is left out
    --json            Print {products, rows, notes}, with weights and scope where they apply

  lesson FILE         Check a lesson file, in every variant
    --student ID      Only that student's variant
    --json            Print {title, scenario, steps}

  pack FILE... --out OUT  One offline HTML file that opens on these lessons
    --scorm           A SCORM 1.2 zip instead

  grade FILE ANSWERS...   Print a CSV of marks for a class's answers files

  figures [--out DIR] Write the paper's Tables 3 and 4, recomputed, as table3.csv and table4.csv

  --help, --version

Exit status: 0 with a result of any status, 2 for bad input.`;
