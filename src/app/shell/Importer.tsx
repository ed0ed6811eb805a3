import { lazy, type ReactNode, Suspense, useEffect } from 'react';
import { reportFailure } from '../kit/messages.ts';
import { startImport, useImporting } from '../state/importing.ts';
import { dropAnswers, useMarking } from '../state/marking.ts';
import { openScenarioFile } from '../state/scenario-files.ts';
import { ErrorBoundary } from './ErrorBoundary.tsx';

const ImportDialog = lazy(() => import('../views/import/ImportDialog.tsx'));

function onDragOver(event: DragEvent): void {
  if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
}

/** Several JSON files are answers files, and so is one that says so. */
async function openFiles(files: File[]): Promise<void> {
  const [file] = files;
  if (/\.(md|markdown)$/i.test(file.name))
    return (await import('../state/lesson-link.ts')).openLessonFile(file);
  const json = files.some(({ name }) => /\.json$/i.test(name));
  if (
    useMarking.getState().files ||
    (json && (files.length > 1 || (await file.slice(0, 200).text()).includes('newsvendor answers')))
  )
    return dropAnswers(files);
  return json ? openScenarioFile(file) : startImport(file);
}

function onDrop(event: DragEvent): void {
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length === 0) return;
  event.preventDefault();
  openFiles(files).catch(reportFailure);
}

function onPaste({ target, clipboardData }: ClipboardEvent): void {
  if (target instanceof Element && target.closest('input:not([type=file]), textarea')) return;
  const text = clipboardData?.getData('text/plain') ?? '';
  // A spreadsheet also puts a picture of the cells on the clipboard, so the text comes first.
  const file = text.trim().includes('\n') ? new File([text], 'Pasted table') : clipboardData?.files[0];
  if (file) startImport(file);
}

/** Takes files dropped or pasted anywhere, and loads the readers only then. */
export function Importer(): ReactNode {
  const { request } = useImporting();
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('dragover', onDragOver, listening);
    addEventListener('drop', onDrop, listening);
    addEventListener('paste', onPaste, listening);
    return () => listening.abort();
  }, []);
  return (
    request && (
      <ErrorBoundary key={request.serial}>
        <Suspense>
          <ImportDialog dropped={request.file} />
        </Suspense>
      </ErrorBoundary>
    )
  );
}
