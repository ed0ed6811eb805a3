import { messageOf } from '../core/errors.ts';
import {
  type Ending,
  type InputOf,
  type JobName,
  type JobRequest,
  type Listener,
  type Priority,
  READY,
  type Reply,
  type Request,
} from './protocol.ts';

interface Task {
  request: JobRequest;
  listen: (items: unknown[], ending?: Ending<unknown>) => void;
  cancelled: boolean;
  /** Items that came after the cancellation, which a job that finishes anyway still owes its listener. */
  withheld: unknown[];
}

interface Slot {
  worker: Worker;
  ready: boolean;
  task?: Task;
  deadline?: ReturnType<typeof setTimeout>;
}

/** How long a worker may take to notice a cancellation before it is killed. Usually it stays, warm. */
const GRACE_MS = 250;

const isBackground = ({ request }: Task): boolean => request.priority === 'background';

/**
 * A job waits for the one that it replaces to stop, and for a cancelled follow-up. A drag then keeps one worker hot, and
 * a core free for drawing.
 */
function mustWait(next: Task, running: Task): boolean {
  if (isBackground(next) || isBackground(running)) return true;
  const { name, priority } = running.request;
  return running.cancelled && (name === next.request.name || priority === 'followUp');
}

/** Runs jobs in order of arrival on a few reusable workers. A worker that crashes or will not stop is replaced. */
export class WorkerPool {
  readonly size: number;
  private readonly spawn: () => Worker;
  private readonly slots: Slot[] = [];
  private readonly queue: Task[] = [];
  private nextId = 0;

  constructor(spawn: () => Worker, size: number) {
    this.spawn = spawn;
    this.size = size;
  }

  /** Starts a worker ahead of the first job, so that the solver loads while the page is being drawn. */
  prestart(): void {
    try {
      if (this.slots.length === 0) this.addSlot();
    } catch {
      // The first job tries again, and has someone to tell.
    }
  }

  /** Returns the job's cancel function. `listen` gets exactly one ending; a job that beats its cancellation is `done`. */
  submit<Name extends JobName>(
    name: Name,
    input: InputOf<Name>,
    listen: Listener<Name>,
    priority: Priority = 'normal',
  ): () => void {
    const task: Task = {
      request: { id: this.nextId++, name, input, priority },
      listen: listen as Task['listen'],
      cancelled: false,
      withheld: [],
    };
    this.queue.push(task);
    this.queue.sort((a, b) => Number(isBackground(a)) - Number(isBackground(b)));
    if (!isBackground(task)) {
      for (const slot of this.slots) if (slot.task && isBackground(slot.task)) this.cancel(slot.task);
    }
    this.dispatch();
    return () => this.cancel(task);
  }

  private cancel(task: Task): void {
    if (task.cancelled) return;
    task.cancelled = true;
    if (this.queue.includes(task)) {
      this.queue.splice(this.queue.indexOf(task), 1);
      task.listen([], { state: 'cancelled' });
    }
    const slot = this.slots.find((candidate) => candidate.task === task);
    if (!slot) return;
    slot.worker.postMessage({ id: task.request.id, cancel: true } satisfies Request);
    if (slot.ready) this.setDeadline(slot);
  }

  private setDeadline(slot: Slot): void {
    slot.deadline = setTimeout(() => this.finish(slot, [], { state: 'cancelled' }, true), GRACE_MS);
  }

  private dispatch(): void {
    while (this.queue.length > 0) {
      if (this.slots.some(({ task }) => task && mustWait(this.queue[0], task))) return;
      const idle = this.slots.find(({ task }) => !task);
      if (!idle && this.slots.length >= this.size) return;
      const [task] = this.queue.splice(0, 1);
      try {
        const slot = idle ?? this.addSlot();
        slot.worker.postMessage(task.request);
        slot.task = task;
      } catch (error) {
        queueMicrotask(() => task.listen([], { state: 'failed', message: messageOf(error) }));
      }
    }
  }

  private addSlot(): Slot {
    const slot: Slot = { worker: this.spawn(), ready: false };
    slot.worker.onmessage = ({ data }: MessageEvent<Reply | typeof READY>) => {
      if (data === READY) {
        slot.ready = true;
        if (slot.task?.cancelled) this.setDeadline(slot);
      } else if (data.id === slot.task?.request.id) {
        // After an unforeseen error the WebAssembly modules cannot be trusted.
        if (data.ending) this.finish(slot, data.items, data.ending, data.ending.state === 'failed');
        else if (slot.task.cancelled) slot.task.withheld = slot.task.withheld.concat(data.items);
        else slot.task.listen(data.items);
      }
    };
    slot.worker.onerror = (event) => {
      event.preventDefault();
      this.finish(
        slot,
        [],
        { state: 'failed', message: event.message || 'its script could not be loaded' },
        true,
      );
    };
    this.slots.push(slot);
    return slot;
  }

  private finish(slot: Slot, items: unknown[], ending: Ending<unknown>, discard: boolean): void {
    const { task } = slot;
    clearTimeout(slot.deadline);
    slot.task = undefined;
    if (discard && this.slots.includes(slot)) {
      slot.worker.terminate();
      this.slots.splice(this.slots.indexOf(slot), 1);
    }
    task?.listen(ending.state === 'done' ? task.withheld.concat(items) : items, ending);
    this.dispatch();
  }
}
