import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { percent } from '../format.ts';
import { reportError } from '../hooks/toasts.ts';

const FORMATS = 'Word, PDF, HTML, text, subtitles, TMX, XLIFF, PO, spreadsheets, zip archives and more.';

interface DropZoneProps {
  title: string;
  formats?: string;
  onFiles(files: File[], onProgress: (share: number) => void): Promise<void>;
}

/** A dropped folder gives its files, each named by its path. */
async function filesIn(entry: FileSystemEntry): Promise<File[]> {
  if (entry.name.startsWith('.')) return [];
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [new File([file], entry.fullPath.slice(1))];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return files;
    for (const child of batch) files.push(...(await filesIn(child)));
  }
}

async function droppedFiles({ items }: DataTransfer): Promise<File[]> {
  const found = [...items].map((item) => {
    const entry = item.webkitGetAsEntry();
    return entry ? filesIn(entry) : [item.getAsFile()].filter((file) => file !== null);
  });
  return (await Promise.all(found)).flat();
}

export function DropZone({ title, formats = FORMATS, onFiles }: DropZoneProps): JSX.Element {
  const [isOver, setOver] = useState(false);
  const [progress, setProgress] = useState<number>();
  const take = async (files: File[]): Promise<void> => {
    if (files.length === 0 || progress !== undefined) return;
    setProgress(0);
    await onFiles(files, setProgress).catch(reportError);
    setProgress(undefined);
  };
  const hover = (event: DragEvent): void => {
    event.preventDefault();
    setOver(event.type === 'dragover');
  };
  const drop = (event: DragEvent): void => {
    hover(event);
    if (event.dataTransfer) droppedFiles(event.dataTransfer).then(take, reportError);
  };
  const choose = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    take([...(input.files ?? [])]);
    input.value = '';
  };
  return (
    <label class={`drop-zone ${isOver ? 'over' : ''}`} onDragOver={hover} onDragLeave={hover} onDrop={drop}>
      <input type="file" multiple class="hidden" onChange={choose} />
      {progress === undefined ? (
        <>
          <strong>{title}</strong>
          <span>
            or <u>choose files</u>. {formats}
          </span>
        </>
      ) : (
        <>
          <strong role="status">Uploading… {percent(progress)}</strong>
          <progress value={progress} aria-hidden="true" />
        </>
      )}
    </label>
  );
}
