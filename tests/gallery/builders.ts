import { readdirSync, readFileSync } from 'node:fs';
import { Session } from 'node:inspector/promises';
import ts from 'typescript';

const FOLDERS = ['src/app/pictures', 'src/app/views'];

const contains = (node, test) =>
  test(node) || Boolean(ts.forEachChild(node, (child) => contains(child, test)));

/** Whether the node is an object with both axes and a list of series. */
function isChart(node) {
  if (!ts.isObjectLiteralExpression(node)) return false;
  const fields = node.properties.map(({ name }) => name?.getText());
  return ['x', 'y', 'series'].every((field) => fields.includes(field));
}

/** The names of a module's functions that are declared to return a `ChartSpec`, or that write one out. */
export function buildersIn(path, source) {
  const { statements } = ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true);
  return statements
    .flatMap((statement) =>
      ts.isVariableStatement(statement) ? [...statement.declarationList.declarations] : [statement],
    )
    .filter((declaration) => {
      const value = declaration.initializer ?? declaration;
      if (!ts.isFunctionLike(value)) return false;
      return value.type?.getText() === 'ChartSpec' || contains(value, isChart);
    })
    .map(({ name }) => name.text);
}

/** Every chart builder of the page, as `path: name`. */
export function allBuilders() {
  return FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((file) => /\.tsx?$/.test(file))
      .map((file) => `${folder}/${file.replaceAll('\\', '/')}`),
  ).flatMap((path) => buildersIn(path, readFileSync(path, 'utf8')).map((name) => `${path}: ${name}`));
}

/** Has V8 note which functions run from now on. The function that it returns stops that, and lists them as `path: name`. */
export async function recordCalls() {
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.startPreciseCoverage', { callCount: true });
  return async () => {
    const { result } = await session.post('Profiler.takePreciseCoverage');
    session.disconnect();
    return result.flatMap(({ url, functions }) =>
      functions
        .filter(({ ranges }) => ranges[0].count > 0)
        .map(({ functionName }) => `${url.slice(url.lastIndexOf('src/'))}: ${functionName}`),
    );
  };
}
